import { gameMonkeyDialect } from "../../../runtime/languages/gamemonkey/dialect.js";
import type { Language } from "../../interface/language.js";
import { parseGameMonkey } from "./parse.js";

export const gameMonkeyLanguage: Language = {
  name: "gamemonkey",
  extension: ".gm",
  dialect: gameMonkeyDialect,
  parse: parseGameMonkey,
  runtime: "moonlift/gamemonkey/v1",
  compiling: { library: "doStringLibrary", globals: ["doString"] },
  libraries: ({ fields, globals }) => [
    "gameMonkeyLibrary",
    "stackLibrary",
    ...(globals.has("doString") || fields.has("doString") ? ["doStringLibrary"] : []),
  ],
};
