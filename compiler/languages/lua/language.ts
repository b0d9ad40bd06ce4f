import type { Language } from "../../interface/language.js";
import { compilerGlobals, loadLibrary, luaLibraries } from "./libraries.js";
import { parseLua } from "./parse.js";

export const luaLanguage: Language = {
  name: "lua",
  extension: ".lua",
  parse: parseLua,
  runtime: "moonlift/runtime/v1",
  compiling: { library: loadLibrary, globals: compilerGlobals },
  libraries: luaLibraries,
};
