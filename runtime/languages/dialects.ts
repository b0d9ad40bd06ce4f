import type { Dialect } from "../core/model/dialects.js";
import { gameMonkeyDialect } from "./gamemonkey/dialect.js";
import { tool } from "./tool/dialect.js";
import { tinScriptDialect } from "./tinscript/dialect.js";

/**
 * The languages other than Lua, by the name that the option `language` takes. `createState` brings these into
 * every host's bundle, so each says only how values cross the border, and reaches none of its runtime.
 */
export const languageDialects = {
  gamemonkey: gameMonkeyDialect,
  tool,
  tinscript: tinScriptDialect,
} satisfies Record<string, Dialect>;

export type OtherLanguageName = keyof typeof languageDialects;
export type LanguageName = "lua" | OtherLanguageName;

export function dialectOfLanguage(name: string): Dialect | undefined {
  return Object.hasOwn(languageDialects, name) ? languageDialects[name as OtherLanguageName] : undefined;
}
