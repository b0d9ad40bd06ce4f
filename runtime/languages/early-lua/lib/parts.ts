/** The parts of the library that a chunk opens only if it may reach them. */

export { callFunctions } from "./calling.js";
export { debugFunctions } from "./debugging.js";
export { fallbackFunctions } from "./fallbacks.js";
export { fileFunctions } from "./files.js";
export { formatFunctions } from "./format.js";
export { garbageFunctions } from "./garbage.js";
export { tableFunctions } from "./lists.js";
export { mathFunctions } from "./math.js";
export { searchFunctions } from "./search.js";
export { stringFunctions } from "./strings.js";
export { systemFunctions, timeFunctions } from "./system.js";
export { tagFunctions } from "./tags.js";
export { variableFunctions } from "./variables.js";
export { dofileFunctions, dostringFunctions } from "./loading.js";
