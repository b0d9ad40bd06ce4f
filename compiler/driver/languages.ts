import { gameMonkeyLanguage } from "../languages/gamemonkey/language.js";
import type { Language } from "../interface/language.js";
import { luaLanguage } from "../languages/lua/language.js";

/** The first is the language of a name without a known extension. */
export const languages: Language[] = [luaLanguage, gameMonkeyLanguage];

function byExtension(fileName: string): Language | undefined {
  const name = fileName.toLowerCase();
  return languages.find(({ extension }) => name.endsWith(extension));
}

export function isScriptFile(fileName: string): boolean {
  return byExtension(fileName) !== undefined;
}

export function languageOf(fileName: string): Language {
  return byExtension(fileName) ?? languages[0];
}

export function languageNamed(name: string): Language {
  const language = languages.find((candidate) => candidate.name === name);
  if (language) return language;
  const choices = languages.map((candidate) => candidate.name).join(", ");
  throw new TypeError(`The option "language" must be one of ${choices}, but is ${name}.`);
}
