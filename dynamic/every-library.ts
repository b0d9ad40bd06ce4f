import type { Language } from "../compiler/interface/language.js";
import type { Dialect } from "../runtime/core/model/dialects.js";
import type { Library } from "../runtime/core/model/state.js";
import { doStringLibrary, earlyLoadLibrary, execLibrary, loadLibrary, lua50LoadLibrary } from "./index.js";

/** By name, since an object for the whole module would keep every language in each bundle that calls `load`. */
const compiling = { doStringLibrary, earlyLoadLibrary, execLibrary, lua50LoadLibrary };

/** With the compiler at hand there is no size to save, so a script gets every library of its language. */
export function everyLibrary(language: Language, dialect: Dialect, load = loadLibrary): Library[] {
  const everything = {
    globals: new Set(language.compiling?.globals),
    fields: new Set<string>(),
    usesEnvironment: true,
    wholeValues: new Set<string>(),
    hasFunctions: true,
  };
  const exported = { ...language.runtimeExports, ...compiling, loadLibrary: load } as Record<string, Library>;
  return language.libraries(everything, dialect).map((library) => exported[library]);
}
