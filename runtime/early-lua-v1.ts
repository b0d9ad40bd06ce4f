/**
 * What code compiled from Lua 2.2 to 4.0 imports, under the same promise as v1.ts. The helpers for elements take
 * the place of Lua 5's, which the lowering names.
 */

export * from "./v1.js";

export {
  blockCommentLibrary,
  lua22,
  lua24,
  lua25,
  lua30,
  lua31,
  lua32,
  lua40,
  machineLibrary,
} from "./languages/early-lua/main.js";
export {
  getIndex,
  reading as earlyReading,
  setIndex,
  toFunction as earlyFunction,
  watching as earlyWatching,
  writing as earlyWriting,
} from "./languages/early-lua/operations/access.js";
export {
  add as earlyAdd,
  compare as earlyCompare,
  concat as earlyConcat,
  concatAll as earlyConcatAll,
  divide as earlyDivide,
  less as earlyLess,
  multiply as earlyMultiply,
  negate as earlyNegate,
  power as earlyPower,
  subtract as earlySubtract,
} from "./languages/early-lua/operations/operators.js";
export {
  forBound as earlyForBound,
  forIndex as earlyForIndex,
  isDefined as earlyIsDefined,
  refuseChunk as earlyRefuseChunk,
  storeFields as earlyStoreFields,
  walk as earlyWalk,
} from "./languages/early-lua/operations/statements.js";
export { hideLines as earlyHideLines } from "./languages/early-lua/lib/debug/hooks.js";
export * from "./languages/early-lua/lib/parts.js";
