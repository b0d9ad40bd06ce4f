import { everyFrontEnd, languageOf } from "../../compiler/driver/languages.js";
import type { Language } from "../../compiler/interface/language.js";
import { enter } from "../../runtime/core/calls/entry.js";
import type { Dialect } from "../../runtime/core/model/dialects.js";
import { State } from "../../runtime/core/model/state.js";
import type { Value } from "../../runtime/core/model/values.js";
import { rawGet } from "../../runtime/core/tables/table.js";
import { everyLibrary } from "../every-library.js";

export function languageOfDialect(name: string): Language {
  return everyFrontEnd.find(({ dialect }) => dialect?.name === name) ?? languageOf("", { lua: name });
}

/** For each dialect, a state that has its libraries and nothing else. */
const untouched = /* @__PURE__ */ new Map<Dialect, State>();

function untouchedState(language: Language, dialect: Dialect): State {
  if (!untouched.has(dialect)) {
    const state = new State(dialect);
    enter(state, () => everyLibrary(language, state.dialect).forEach((library) => state.open(library)));
    untouched.set(dialect, state);
  }
  return untouched.get(dialect)!;
}

/** Whether a global looks like one that a library has defined. */
export function isStandard(language: Language, dialect: Dialect, name: string, value: Value): boolean {
  if (typeof value === "function") return value.site === undefined && value.host === undefined;
  const original = rawGet(untouchedState(language, dialect).globals, name);
  return original !== undefined && (typeof original === "object" || original === value);
}
