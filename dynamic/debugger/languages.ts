import { everyFrontEnd, languageOf } from "../../compiler/driver/languages.js";
import type { Language } from "../../compiler/interface/language.js";
import type { Inspector } from "../../runtime/debug/inspection/inspect.js";

/** What the debugger asks of a manifest. */
export interface Debuggable extends Language {
  watching?(expression: string, names: string[]): string;
  inspect?: Inspector;
}

export function languageOfDialect(name: string): Debuggable {
  return everyFrontEnd.find(({ dialect }) => dialect?.name === name) ?? languageOf("", { lua: name });
}
