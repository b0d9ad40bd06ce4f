import * as runtimeExports from "../../../runtime/gamemonkey-v1.js";
import { gameMonkeyDialect } from "../../../runtime/languages/gamemonkey/dialect.js";
import type { Language } from "../../interface/language.js";
import { parseGameMonkey } from "./parse.js";

export const gameMonkeyLanguage: Language = {
  name: "gamemonkey",
  title: "GameMonkey Script",
  extension: ".gm",
  dialect: gameMonkeyDialect,
  parse: (source, _dialect, options) => parseGameMonkey(source, options),
  returning: (expression) => `return ${expression};`,
  runtime: "moonlift/gamemonkey/v1",
  runtimeExports,
  compiling: { library: "doStringLibrary", globals: ["doString"] },
  libraries: ({ fields, globals }) => [
    "gameMonkeyLibrary",
    "stackLibrary",
    ...(globals.has("doString") || fields.has("doString") ? ["doStringLibrary"] : []),
  ],
};
