import { luaLanguage } from "../compiler/languages/lua/language.js";
import type { Optimize } from "../compiler/options.js";
import { isLua, lua54 } from "../runtime/core/model/dialects.js";
import type { Library, State } from "../runtime/core/model/state.js";
import { isTable } from "../runtime/core/model/values.js";
import { rawLength } from "../runtime/core/tables/array-part.js";
import { rawGet, rawSet } from "../runtime/core/tables/table.js";
import { packageLibrary } from "../runtime/lib/package/library.js";
import { modules } from "../runtime/lib/package/require.js";
import { cachingChunks } from "./chunk-cache.js";
import { compilingLibrary } from "./compiling.js";
import { searchFiles, searchNative, searchNativeRoot } from "./searchers.js";
import type { Translator } from "./translator.js";
import * as runtime from "../runtime/v1.js";

/** `load`, `loadfile`, `dofile` and the searchers for files. All states that open it share one cache. */
export function createLoadLibrary(translate: Translator, optimize: Optimize = "speed"): Library {
  return compilingLibrary({
    chunkOf: cachingChunks(translate, runtime),
    // The state may have begun with a chunk of another language.
    choose: ({ dialect }) => ({
      language: luaLanguage,
      dialect: isLua(dialect) ? dialect : lua54,
      optimize,
    }),
    requireFiles,
  });
}

function requireFiles(state: State): void {
  state.open(packageLibrary);
  const known = state.slot(modules);
  known.searchFiles = searchFiles;
  const searchers = rawGet(known.table, known.searchersKey);
  if (!isTable(searchers)) return;
  for (const searcher of [searchNative, searchNativeRoot])
    rawSet(searchers, rawLength(searchers) + 1, searcher);
}
