/** What compiled code imports. Stored modules depend on every name here: add to it, but never change or remove. */

export { lua51, lua52, lua53, lua54, lua55 } from "./core/dialects.js";

export { add, divide, floorDivide, modulo, multiply, negate, power, subtract } from "./core/arithmetic.js";
export { NO_ITEMS } from "./core/array-part.js";
export { bitAnd, bitNot, bitOr, bitXor, shiftLeft, shiftRight } from "./core/bitwise.js";
export { callable, define, defineWithin, withCaller } from "./core/calls.js";
export { defineChunk } from "./core/chunk.js";
export { closeLast, markToClose } from "./core/closing.js";
export { equals, greaterOrEqual, greaterThan, isFloatOf, lessOrEqual, lessThan } from "./core/comparison.js";
export { concat } from "./core/concat.js";
export { current } from "./core/current.js";
export { FAILED } from "./core/errors.js";
export { watchIndexer, watchOperator } from "./core/fields.js";
export { hidesNoField } from "./core/hash.js";
export { getField, getIndex, initField, length, makeRoom, setField, setIndex } from "./core/indexing.js";
export { allocate, meter } from "./core/meter.js";
export { float, floatOrNaN, isPlainInteger, numberOrNaN, unbox } from "./core/numbers.js";
export { doubleModulo, floatModulo, productRemainder, remainder } from "./core/operators.js";
export { floatPower } from "./core/power.js";
export { allValues, NO_VALUES, noResults, results } from "./core/results.js";
export { start } from "./core/suspension.js";
export { tail } from "./core/tail-calls.js";
export { Float, isNumber, isTruthy, typeName } from "./core/values.js";
export { buildData, dataEntries } from "./core/constant-data.js";
export { buildTable, chargeValues, checkEntry, checkUndefined } from "./core/constructors.js";
export { packVarargs, unpackVarargs } from "./core/varargs.js";
export { forLimit, forNumber, nextCount, openCount } from "./core/counting.js";
export { advance, openLoop } from "./core/iteration.js";

export { luaAssert } from "./lib/base/errors.js";
export {
  baseLibrary,
  errorLibrary,
  iterationLibrary,
  pcallLibrary,
  rawLibrary,
  tonumberLibrary,
} from "./lib/base/library.js";
export { luaSelect } from "./lib/base/select.js";
export { luaSetmetatable, metatableLibrary, setMode } from "./lib/base/setmetatable.js";
export { luaType } from "./lib/base/type.js";
export { coroutineLibrary } from "./lib/coroutine.js";
export { garbageLibrary } from "./lib/garbage/library.js";
export { ioLibrary } from "./lib/io/library.js";
export { osDateLibrary, osLibrary } from "./lib/os/library.js";
export { packageLibrary, requireLibrary } from "./lib/package/library.js";
export { abs as mathAbs, floor as mathFloor } from "./lib/math/rounding.js";
export { mathLibrary, mathRandomLibrary, sqrt as mathSqrt } from "./lib/math/index.js";
export { stringLibrary, stringPackLibrary } from "./lib/string/index.js";
export { tableLibrary, tableSortLibrary } from "./lib/table/index.js";
export { utf8Library } from "./lib/utf8.js";
export { schedulerLibrary } from "./scheduler/library.js";
export { debugInfoLibrary, debugLibrary, debugUpvalueLibrary } from "./lib/debug/library.js";
export { stackLibrary } from "./lib/stack/library.js";
export { bitLibrary } from "./lib/dialects/bit.js";
export { bit32Library } from "./lib/dialects/bit32.js";
export { hintLibrary } from "./lib/dialects/hints.js";
export { latestClosures } from "./lib/dialects/levels.js";
export { lua51Library, lua52Library, lua53Library, lua55Library } from "./lib/dialects/libraries.js";

export { importedModule, jsLibrary } from "./host/connect.js";
export { runChunk } from "./host/default-state.js";
export { exportOf, importChunk } from "./host/modules.js";
export { followChunk, hotChunk } from "./host/hot.js";
export { reloadableMain } from "./host/snapshot.js";
