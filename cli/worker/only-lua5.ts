/**
 * In the build of the thread's script that has only Lua 5, this takes the place of the two modules that list every
 * language: compiler/driver/languages.ts and dynamic/index.ts.
 */
import type { Language } from "../../compiler/interface/language.js";
import { luaLanguage } from "../../compiler/languages/lua/language.js";
import { createLoadLibrary } from "../../dynamic/library.js";
import { translate } from "../../dynamic/translate.js";
import type { Library } from "../../runtime/core/model/state.js";

export { debugLoadLibrary } from "../../dynamic/debug-mode.js";

export const loadLibrary: Library = createLoadLibrary(translate);

/** No script in Lua 5 opens those of the other languages. */
const absent = undefined;
export {
  absent as doStringLibrary,
  absent as earlyLoadLibrary,
  absent as execLibrary,
  absent as lua50LoadLibrary,
};

/** From loader.ts: the build that has every language. */
declare const loadWhole: () => { languageNamed(name: string): Language };

let advising: Language | undefined;

const lua: Language = {
  ...luaLanguage,
  parse(source, dialect, options) {
    const parsed = luaLanguage.parse(source, dialect, options);
    if (parsed.chunk !== undefined || options.firstErrorOnly) return parsed;
    // Only that build can tell that a source would be valid in an earlier version. Diagnostics are plain data.
    return (advising ??= loadWhole().languageNamed("lua")).parse(source, dialect, options);
  },
};

export function languageOf(): Language {
  return lua;
}

export { languageOf as languageNamed };
