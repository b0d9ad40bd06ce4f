/** The parts of the library that a chunk opens only if it may reach them. */

export { callFunctions } from "./basics/calling.js";
export { debugFunctions } from "./debug/debugging.js";
export { fallbackFunctions } from "./tags/fallbacks.js";
export { fileFunctions } from "./files/files.js";
export { formatFunctions } from "./text/format.js";
export { garbageFunctions } from "./tags/garbage.js";
export { tableFunctions } from "./tables/lists.js";
export { mathFunctions } from "./math.js";
export { searchFunctions } from "./text/search.js";
export { stringFunctions } from "./text/strings.js";
export { systemFunctions, timeFunctions } from "./files/system.js";
export { tagFunctions } from "./tags/tags.js";
export { variableFunctions } from "./basics/variables.js";
export { dofileFunctions, dostringFunctions } from "./loading.js";
