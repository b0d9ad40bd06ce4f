/** What compiled TinScript imports, under the same promise as v1.ts. Its modules have exports of their own kind. */

export * from "./v1.js";

export { truncate as tinTruncate } from "./languages/c-like/numbers.js";
export { exportOf, importChunk } from "./languages/tinscript/host/modules.js";
export { tinScriptLibrary } from "./languages/tinscript/lib/library.js";
export { floatText as tinFloatText } from "./languages/tinscript/model/text.js";
export {
  box as tinBox,
  Hashtable as TinHashtable,
  isFloat as tinIsFloat,
  kept as tinKept,
  newList as tinNewList,
  NONE as tinNone,
  single as tinSingle,
  unbox as tinUnbox,
} from "./languages/tinscript/model/values.js";
export { Vector as TinVector } from "./languages/tinscript/model/vector.js";
export {
  globalCalls as tinGlobalCalls,
  resolveFunction as tinResolveFunction,
  resolveMethod as tinResolveMethod,
} from "./languages/tinscript/operations/calls.js";
export {
  convert as tinConvert,
  outOfRange as tinOutOfRange,
  stored as tinStored,
  toBool as tinToBool,
  toFloat as tinToFloat,
  toInt as tinToInt,
  toObject as tinToObject,
  toText as tinToText,
  toVector as tinToVector,
} from "./languages/tinscript/operations/conversions.js";
export { answer as tinAnswer } from "./languages/tinscript/operations/display.js";
export { fail as tinFail } from "./languages/tinscript/operations/errors.js";
export { tinscript } from "./languages/tinscript/operations/files.js";
export {
  declareGlobal as tinDeclareGlobal,
  findGlobal as tinFindGlobal,
  isFresh as tinIsFresh,
  isNewGlobal as tinIsNewGlobal,
  readGlobal as tinReadGlobal,
  sharedGlobal as tinSharedGlobal,
  writeGlobal as tinWriteGlobal,
} from "./languages/tinscript/operations/globals.js";
export {
  asObject as tinAsObject,
  asVector as tinAsVector,
  declareEntry as tinDeclareEntry,
  declareMember as tinDeclareMember,
  joinKeys as tinJoinKeys,
  keyFor as tinKeyFor,
  missingEntry as tinMissingEntry,
  missingMember as tinMissingMember,
  readItem as tinReadItem,
  setMember as tinSetMember,
  sumIndices as tinSumIndices,
  writeItem as tinWriteItem,
} from "./languages/tinscript/operations/members.js";
export { derive as tinDerive } from "./languages/tinscript/operations/namespaces.js";
export {
  createObject as tinCreate,
  destroyObject as tinDestroy,
} from "./languages/tinscript/operations/objects.js";
export {
  divisor as tinDivisor,
  floatRemainder as tinRemainder,
  isSameObject as tinIsSameObject,
  operate as tinOperate,
  scaled as tinScaled,
} from "./languages/tinscript/operations/operators.js";
export {
  builtIn as tinBuiltIn,
  declareRoutine as tinDeclareRoutine,
  defineRoutine as tinDefine,
  noteText as tinNoteText,
} from "./languages/tinscript/operations/routines.js";
export {
  asHash as tinAsHash,
  executeCall as tinExecute,
  repeatCall as tinRepeat,
  scheduleCall as tinSchedule,
} from "./languages/tinscript/operations/schedules.js";
