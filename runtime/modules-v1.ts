/** The built-in modules, as compiled code imports them. Add to these names, but never change or remove one. */

export { systemLibrary } from "./modules/system.js";
