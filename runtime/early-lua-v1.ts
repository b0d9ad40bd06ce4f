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

// The parts of the library, each of which a chunk opens only if it may reach it.
export { callFunctions } from "./languages/early-lua/lib/basics/calling.js";
export { variableFunctions } from "./languages/early-lua/lib/basics/variables.js";
export { debugFunctions } from "./languages/early-lua/lib/debug/debugging.js";
export { fileFunctions } from "./languages/early-lua/lib/files/files.js";
export { systemFunctions, timeFunctions } from "./languages/early-lua/lib/files/system.js";
export { dofileFunctions, dostringFunctions } from "./languages/early-lua/lib/loading.js";
export { mathFunctions } from "./languages/early-lua/lib/math.js";
export { tableFunctions } from "./languages/early-lua/lib/tables/lists.js";
export { fallbackFunctions } from "./languages/early-lua/lib/tags/fallbacks.js";
export { garbageFunctions } from "./languages/early-lua/lib/tags/garbage.js";
export { tagFunctions } from "./languages/early-lua/lib/tags/tags.js";
export { formatFunctions } from "./languages/early-lua/lib/text/format.js";
export { searchFunctions } from "./languages/early-lua/lib/text/search.js";
export { stringFunctions } from "./languages/early-lua/lib/text/strings.js";
