import type { Language } from "../compiler/languages.js";
import type { Library } from "../runtime/core/state.js";
import type { Dialect } from "../runtime/dialects.js";
import * as runtime from "../runtime/v1.js";

/** With the compiler at hand there is no size to save, so a script gets every library of its language. */
export function everyLibrary(language: Language, dialect: Dialect, loadLibrary: Library): Library[] {
  const everything = { globals: new Set(["load"]), fields: new Set<string>(), usesEnvironment: true };
  const exported = { ...runtime, loadLibrary } as unknown as Record<string, Library>;
  return language.libraries(everything, dialect).map((library) => exported[library]);
}
