import * as runtimeExports from "../../../runtime/early-lua-v1.js";
import type { Dialect } from "../../../runtime/core/model/dialects.js";
import { earlyVersions } from "../../../runtime/languages/early-lua/model/history.js";
import type { Language, Usage } from "../../interface/language.js";
import { parseTagged } from "./parse.js";
import { parts } from "./parts.js";

const compiling = { library: "earlyLoadLibrary", globals: ["dostring", "dofile"] };

/** With any of these, a script may reach a global without naming it. */
const REFLECTIVE = ["getglobal", "rawgetglobal", "nextvar", "foreachvar", "globals"];

function libraries({ globals, usesEnvironment }: Usage, { name, blockComments }: Dialect): string[] {
  const namesAny = (names: string[]): boolean => names.some((each) => globals.has(each));
  const compiles = namesAny(compiling.globals);
  const reachesAll = compiles || usesEnvironment || namesAny(REFLECTIVE);
  const needed = parts().filter(([, part]) =>
    reachesAll ? part.globals(name).length > 0 : namesAny(part.globals(name)),
  );
  return [
    "machineLibrary",
    ...needed.map(([library]) => library),
    "stackLibrary",
    ...(globals.has("js") ? ["jsLibrary"] : []),
    ...(compiles || globals.has("scheduler") ? ["schedulerLibrary"] : []),
    ...(compiles ? [compiling.library] : []),
    ...(compiles && blockComments ? ["blockCommentLibrary"] : []),
  ];
}

/** Lua 2.2 to 4.0, which have fallbacks or tag methods in place of metatables. */
export const earlyLuaLanguage: Language = {
  name: "lua",
  title: "Lua",
  extension: ".lua",
  luaVersions: earlyVersions.filter((version) => version !== "5.0"),
  parse: parseTagged,
  returning: (expression) => `return ${expression}`,
  runtime: "moonlift/early-lua/v1",
  runtimeExports,
  compiling,
  libraries,
};
