/**
 * What compiled GameMonkey code imports, under the same promise as v1.ts. The helpers for fields and elements
 * take the place of Lua's, which the lowering names.
 */

export * from "./v1.js";

export {
  condition as gmCondition,
  equals as gmEquals,
  equalTo as gmEqualTo,
  unequalTo as gmUnequalTo,
  greaterOrEqual as gmGreaterOrEqual,
  greaterThan as gmGreaterThan,
  isFalse as gmIsFalse,
  isTrue as gmIsTrue,
  lessOrEqual as gmLessOrEqual,
  lessThan as gmLessThan,
} from "./languages/gamemonkey/comparison.js";
export { gamemonkey } from "./languages/gamemonkey/lib/main.js";
export { walk as gmWalk } from "./languages/gamemonkey/foreach.js";
export { withoutThis as gmWithoutThis, withThis as gmWithThis } from "./languages/gamemonkey/functions.js";
export {
  getField,
  getIndex,
  initField,
  missingField as gmMissingField,
  setField,
  setIndex,
  stringVariables as gmStringVariables,
} from "./languages/gamemonkey/indexing.js";
export { abs as gmAbs, sqrt as gmSqrt } from "./languages/gamemonkey/lib/math.js";
export { fork as gmFork } from "./languages/gamemonkey/lib/threads.js";
export {
  add as gmAdd,
  bitAnd as gmBitAnd,
  bitOr as gmBitOr,
  bitXor as gmBitXor,
  decrement as gmDecrement,
  divide as gmDivide,
  increment as gmIncrement,
  invert as gmInvert,
  modulo as gmModulo,
  multiply as gmMultiply,
  negate as gmNegate,
  plus as gmPlus,
  quotient as gmQuotient,
  remainder as gmRemainder,
  shiftLeft as gmShiftLeft,
  shiftRight as gmShiftRight,
  subtract as gmSubtract,
} from "./languages/gamemonkey/operators.js";
export { stepField as gmStepField, stepIndex as gmStepIndex } from "./languages/gamemonkey/steps.js";
export { boxSingle as gmBox, numberOf as gmNumber, split as gmSplit } from "./languages/gamemonkey/values.js";
export { gameMonkeyLibrary } from "./languages/gamemonkey/lib/library.js";
