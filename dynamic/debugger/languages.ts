import { everyFrontEnd, languageOf } from "../../compiler/driver/languages.js";
import type { Language } from "../../compiler/interface/language.js";

export function languageOfDialect(name: string): Language {
  return everyFrontEnd.find(({ dialect }) => dialect?.name === name) ?? languageOf("", { lua: name });
}
