/** The built-in modules, as compiled code imports them. Add to these names, but never change or remove one. */

export { cjsonLibrary } from "./modules/cjson/library.js";
export { lfsLibrary } from "./modules/lfs/library.js";
export { lpegLibrary } from "./modules/lpeg/library.js";
export { reLibrary } from "./modules/lpeg/re.js";
export { systemLibrary } from "./modules/system.js";
export { termLibrary } from "./modules/term.js";
