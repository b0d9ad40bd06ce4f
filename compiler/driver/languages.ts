import type { LanguageName } from "../../runtime/languages/dialects.js";
import type { Language } from "../interface/language.js";
import { earlyLuaLanguage } from "../languages/early-lua/language.js";
import { lua50Language } from "../languages/early-lua/lua50.js";
import { gameMonkeyLanguage } from "../languages/gamemonkey/language.js";
import { luaLanguage } from "../languages/lua/language.js";
import { withAdvice } from "../languages/lua-advice/advice.js";
import { tinScriptLanguage } from "../languages/tinscript/language.js";
import { toolLanguage } from "../languages/tool/language.js";

const manifests: Record<LanguageName, Language> = {
  lua: withAdvice(luaLanguage),
  gamemonkey: gameMonkeyLanguage,
  tool: toolLanguage,
  tinscript: tinScriptLanguage,
};

/** Front ends for versions of Lua that its own cannot read. Each has `luaVersions`. */
const otherLuas: Language[] = [earlyLuaLanguage, lua50Language].map(withAdvice);

/** The first is the language of a name without a known extension. */
export const languages: Language[] = Object.values(manifests);

export const everyFrontEnd: Language[] = [...languages, ...otherLuas];

/** The options that choose a front end. */
export interface LanguageChoice {
  language?: string;
  lua?: string;
}

function byExtension(fileName: string): Language | undefined {
  const name = fileName.toLowerCase();
  return languages.find(({ extension }) => name.endsWith(extension));
}

export function isScriptFile(fileName: string): boolean {
  return byExtension(fileName) !== undefined;
}

/** The front end for a file. The option `language` wins over the extension. */
export function languageOf(fileName: string, { language, lua }: LanguageChoice = {}): Language {
  const chosen = language === undefined ? (byExtension(fileName) ?? manifests.lua) : languageNamed(language);
  if (chosen !== manifests.lua) return chosen;
  return otherLuas.find(({ luaVersions }) => luaVersions?.includes(String(lua))) ?? chosen;
}

export function languageNamed(name: string): Language {
  const language = languages.find((candidate) => candidate.name === name);
  if (language) return language;
  const choices = languages.map((candidate) => candidate.name).join(", ");
  throw new TypeError(`The option "language" must be one of ${choices}, but is ${name}.`);
}
