import * as runtimeExports from "../../../runtime/v1.js";
import type { Language } from "../../interface/language.js";
import { compilerGlobals, loadLibrary, luaLibraries } from "./libraries.js";
import { parseLua } from "./parse.js";

export const luaLanguage: Language = {
  name: "lua",
  title: "Lua",
  extension: ".lua",
  parse: parseLua,
  returning: (expression) => `return ${expression}`,
  runtime: "moonlift/runtime/v1",
  runtimeExports,
  compiling: { library: loadLibrary, globals: compilerGlobals },
  libraries: luaLibraries,
};
