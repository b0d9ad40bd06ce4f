import { luaLanguage } from "../compiler/languages/lua/language.js";
import type { Optimize } from "../compiler/options.js";
import { lua54 } from "../runtime/core/model/dialects.js";
import { rawLength } from "../runtime/core/tables/array-part.js";
import type { Library } from "../runtime/core/model/state.js";
import { rawGet, rawSet } from "../runtime/core/tables/table.js";
import { isTable } from "../runtime/core/model/values.js";
import { packageLibrary } from "../runtime/lib/package/library.js";
import { modules } from "../runtime/lib/package/require.js";
import * as runtime from "../runtime/v1.js";
import { cachingChunks } from "./chunk-cache.js";
import { compilerFor } from "./compiling.js";
import { loadFile } from "./files.js";
import { loaderLibrary } from "./load.js";
import { loading } from "./loading.js";
import { searchFiles, searchNative, searchNativeRoot } from "./searchers.js";
import type { Translator } from "./translator.js";
import { undump } from "./undump.js";

/** `load`, `loadfile`, `dofile` and the searchers for files. All states that open it share one cache. */
export function createLoadLibrary(translate: Translator, optimize: Optimize = "speed"): Library {
  const chunkOf = cachingChunks(translate, runtime);
  return {
    open(state) {
      const settings = state.slot(loading);
      if (settings.compile !== undefined) return;
      settings.compile = compilerFor(state, chunkOf, () => ({
        language: luaLanguage,
        // The state may have begun with a chunk of another language.
        dialect: state.dialect.conversion ? lua54 : state.dialect,
        optimize,
      }));
      settings.undump = undump;
      state.open(loaderLibrary);
      if (state.sandboxed) return;
      settings.loadFile = loadFile;
      state.open(packageLibrary);
      const known = state.slot(modules);
      known.searchFiles = searchFiles;
      const searchers = rawGet(known.table, known.searchersKey);
      if (!isTable(searchers)) return;
      for (const searcher of [searchNative, searchNativeRoot])
        rawSet(searchers, rawLength(searchers) + 1, searcher);
    },
  };
}
