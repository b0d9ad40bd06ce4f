import { lua51 } from "../../../runtime/core/model/dialects.js";
import * as runtimeExports from "../../../runtime/lua50-v1.js";
import type { Language, Usage } from "../../interface/language.js";
import { luaLibraries } from "../lua/libraries.js";
import { parseEarly } from "./parse.js";
import { translateLua50 } from "./translate/lua50.js";

const compiling = { library: "lua50LoadLibrary", globals: ["loadstring", "loadfile", "dofile"] };

/** What stands for a library of Lua 5.1. The others are the same. */
const counterparts: Record<string, string[] | undefined> = {
  lua51Library: ["lua50Library"],
  stringLibrary: ["lua50StringLibrary"],
  requireLibrary: ["lua50RequireLibrary"],
  loadLibrary: [compiling.library],
  packageLibrary: [],
  stringPackLibrary: [],
  bitLibrary: [],
  hintLibrary: [],
};

function libraries(usage: Usage): string[] {
  const globals = new Set(usage.globals);
  globals.delete("load");
  if (globals.has("_LOADED")) globals.add("require");
  return luaLibraries({ ...usage, globals }, lua51).flatMap((library) => counterparts[library] ?? library);
}

export const lua50Language: Language = {
  name: "lua",
  title: "Lua",
  extension: ".lua",
  luaVersions: ["5.0"],
  parse: (source, dialect) => parseEarly(source, dialect, translateLua50),
  returning: (expression) => `return ${expression}`,
  runtime: "moonlift/lua50/v1",
  runtimeExports,
  compiling,
  libraries,
};
