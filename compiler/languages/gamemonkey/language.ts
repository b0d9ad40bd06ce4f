import * as runtimeExports from "../../../runtime/gamemonkey-v1.js";
import { gameMonkeyDialect } from "../../../runtime/languages/gamemonkey/dialect.js";
import { inspect } from "../../../runtime/languages/gamemonkey/inspect.js";
import type { Language } from "../../interface/language.js";
import { parseGameMonkey } from "./parse.js";

/** `this` cannot be a parameter, so it arrives under another name and is passed on with `:`. */
function watching(expression: string, names: string[]): string {
  const received = names.map((name) => (name === "this" ? "this_" : name)).join();
  const others = names.filter((name) => name !== "this").join();
  const inner = `watched_ = function(${others}) { return ${expression}\n; };`;
  return `return function(${received}) { ${inner} return this_:watched_(${others}); };`;
}

export const gameMonkeyLanguage: Language = {
  name: "gamemonkey",
  title: "GameMonkey Script",
  extension: ".gm",
  dialect: gameMonkeyDialect,
  parse: (source, _dialect, options) => parseGameMonkey(source, options),
  returning: (expression) => `return ${expression};`,
  watching,
  inspect,
  runtime: "moonlift/gamemonkey/v1",
  runtimeExports,
  compiling: { library: "doStringLibrary", globals: ["doString"] },
  libraries: ({ fields, globals }) => [
    "gameMonkeyLibrary",
    "stackLibrary",
    ...(globals.has("doString") || fields.has("doString") ? ["doStringLibrary"] : []),
  ],
};
