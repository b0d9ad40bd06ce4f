/** What compiled code imports. Stored modules depend on every name here: add to it, but never change or remove. */

export { lua51, lua52, lua53, lua54, lua55 } from "./core/model/dialects.js";

export {
  add,
  divide,
  floorDivide,
  modulo,
  multiply,
  negate,
  power,
  subtract,
} from "./core/operations/arithmetic.js";
export { NO_ITEMS } from "./core/model/new-table.js";
export { bitAnd, bitNot, bitOr, bitXor, shiftLeft, shiftRight } from "./core/operations/bitwise.js";
export { callable, toFunction, define, defineWithin, withCaller } from "./core/calls/calls.js";
export { defineChunk } from "./core/chunks/chunk.js";
export { closeLast, markToClose } from "./core/calls/closing.js";
export {
  equals,
  greaterOrEqual,
  greaterThan,
  isFloatOf,
  lessOrEqual,
  lessThan,
} from "./core/operations/comparison.js";
export { concat } from "./core/operations/concat.js";
export { current } from "./core/model/current.js";
export { FAILED } from "./core/calls/errors.js";
export { watchIndexer, watchOperator } from "./core/tables/fields.js";
export { showsAllFields, takesFields, takesFields as hidesNoField } from "./core/tables/hash.js";
export { iterate } from "./lib/base/iterate.js";
export { getField, getIndex, getKey, length } from "./core/operations/indexing.js";
export { initField, makeRoom, setField, setIndex, setKey } from "./core/operations/storing.js";
export { allocate, meter } from "./core/model/meter.js";
export {
  fromHalves as joinHalves,
  HALVES,
  halvesRemainder,
  shiftedHigh,
  shiftedLow,
  splitInteger,
  wideValue,
} from "./core/numbers/int64.js";
export { kindOf, rawValue } from "./core/tables/raw-fields.js";
export {
  doubleOrNaN,
  float,
  floatOrNaN,
  isPlainInteger,
  numberOrNaN,
  unbox,
} from "./core/numbers/numbers.js";
export { doubleModulo, floatModulo, productRemainder, remainder } from "./core/operations/operators.js";
export { floatPower } from "./core/numbers/power.js";
export { allValues, countValues, NO_VALUES, noResults, results } from "./core/calls/results.js";
export { deepened, startDeep, startOnly } from "./core/calls/recursion.js";
export { start } from "./core/model/suspension.js";
export { tail } from "./core/calls/tail-calls.js";
export { Float, isNumber, isTruthy, typeName } from "./core/model/values.js";
export { buildData, dataEntries } from "./core/operations/constant-data.js";
export { buildTable, chargeValues, checkEntry, checkUndefined } from "./core/operations/constructors.js";
export { packVarargs, unpackVarargs } from "./core/operations/varargs.js";
export { forLimit, forNumber, nextCount, openCount } from "./core/operations/counting.js";
export { advance, openLoop } from "./core/operations/iteration.js";

export { luaAssert } from "./lib/base/errors.js";
export {
  baseLibrary,
  coreLibrary,
  errorLibrary,
  iterationLibrary,
  pcallLibrary,
  rawLibrary,
  tonumberLibrary,
} from "./lib/base/library.js";
export { luaSelect } from "./lib/base/select.js";
export {
  formerSetmetatable as luaSetmetatable,
  luaSetmetatable as setmetatable,
  inheriting,
  metatableLibrary,
  setMode,
} from "./lib/base/setmetatable.js";
export { luaType } from "./lib/base/type.js";
export { coroutineLibrary } from "./lib/coroutine.js";
export { garbageLibrary } from "./lib/garbage/library.js";
export { ioLibrary } from "./lib/io/library.js";
export { osCoreLibrary, osDateLibrary, osLibrary, osTimeLibrary } from "./lib/os/library.js";
export { packageLibrary, requireLibrary } from "./lib/package/library.js";
export { abs as mathAbs, floor as mathFloor } from "./lib/math/rounding.js";
export { mathLibrary, mathRandomLibrary, sqrt as mathSqrt } from "./lib/math/index.js";
export { stringLibrary, stringPackLibrary } from "./lib/string/index.js";
export { tableLibrary, tableSortLibrary } from "./lib/table/index.js";
export { utf8Library } from "./lib/utf8.js";
export { schedulerLibrary } from "./scheduler/library.js";
export { debugInfoLibrary, debugLibrary, debugUpvalueLibrary } from "./lib/debug/library.js";
export { reflective } from "./debug/reflection/reflective.js";
export { stackLibrary } from "./lib/stack/library.js";
export { bitLibrary } from "./lib/dialects/bit.js";
export { bit32Library } from "./lib/dialects/bit32.js";
export { hintLibrary } from "./lib/dialects/hints.js";
export { latestClosures } from "./lib/dialects/levels.js";
export { lua51Library, lua52Library, lua53Library, lua55Library } from "./lib/dialects/libraries.js";

export { importedModule, jsLibrary } from "./host/border/connect.js";
export { runChunk } from "./host/modules/default-state.js";
export { exportOf, importChunk } from "./host/modules/modules.js";
export { awaitChunk } from "./host/modules/top-level-await.js";
export { awaitHotChunk, followChunk, hotChunk } from "./host/reload/hot.js";
export { reloadableMain } from "./host/reload/snapshot.js";
