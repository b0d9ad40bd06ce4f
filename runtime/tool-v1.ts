/** What compiled TOOL code imports, under the same promise as v1.ts. */

export * from "./v1.js";

export {
  defineFunction as toolDefine,
  functionToCall as toolFunction,
} from "./languages/tool/model/calls.js";
export {
  classNamed as toolClass,
  classOf as toolClassOf,
  declareClass as toolDeclareClass,
  defineMethod as toolDefineMethod,
  newInstance as toolNew,
} from "./languages/tool/model/classes.js";
export {
  difference as toolDifference,
  equals as toolEquals,
} from "./languages/tool/operations/comparison.js";
export {
  claimGlobal as toolClaim,
  isConstant as toolIsConstant,
  setGlobal as toolSetGlobal,
} from "./languages/tool/operations/globals.js";
export { tool } from "./languages/tool/dialect.js";
export { getItem as toolGetItem, setItem as toolSetItem } from "./languages/tool/operations/indexing.js";
export {
  constructorOf as toolConstructor,
  isField as toolIsField,
  readField as toolReadField,
  scopedMethod as toolScopedMethod,
  virtualMethod as toolMethod,
  writeField as toolWriteField,
} from "./languages/tool/operations/members.js";
export {
  add as toolAdd,
  bitAnd as toolBitAnd,
  bitOr as toolBitOr,
  bitXor as toolBitXor,
  decrement as toolDecrement,
  divide as toolDivide,
  dword as toolDWord,
  increment as toolIncrement,
  invert as toolInvert,
  modulo as toolModulo,
  multiply as toolMultiply,
  negate as toolNegate,
  plus as toolPlus,
  shiftLeft as toolShiftLeft,
  shiftRight as toolShiftRight,
  subtract as toolSubtract,
} from "./languages/tool/operations/operators.js";
export { isTrue as toolIsTrue } from "./languages/tool/model/values.js";

export { delimitedFunctions as toolDelimitedLibrary } from "./languages/tool/files/delimited.js";
export { folderFunctions as toolFolderLibrary } from "./languages/tool/files/folders.js";
export { fileFunctions as toolFileLibrary } from "./languages/tool/files/handles.js";
export { iniFunctions as toolIniLibrary } from "./languages/tool/files/ini.js";
export { savedVectorFunctions as toolSavedVectorLibrary } from "./languages/tool/files/saved-vectors.js";
export { basicFunctions as toolBasicLibrary } from "./languages/tool/lib/basics.js";
export { calculatorFunctions as toolCalculatorLibrary } from "./languages/tool/lib/calculator.js";
export { containerFunctions as toolContainerLibrary } from "./languages/tool/lib/containers.js";
export { contextFunctions as toolContextLibrary } from "./languages/tool/lib/context.js";
export { dateFunctions as toolDateLibrary } from "./languages/tool/lib/dates.js";
export { environmentFunctions as toolEnvironmentLibrary } from "./languages/tool/lib/environment.js";
export { toolLibrary, toolProgram } from "./languages/tool/lib/program.js";
export { stringFunctions as toolStringLibrary } from "./languages/tool/lib/strings.js";
export { tokenizerFunctions as toolTokenizerLibrary } from "./languages/tool/lib/tokenizer.js";
export { typeTests as toolTypeTestLibrary } from "./languages/tool/lib/type-tests.js";
