import type { Optimize } from "../compiler/options.js";
import { rawLength } from "../runtime/core/tables/array-part.js";
import type { Library } from "../runtime/core/model/state.js";
import { rawGet, rawSet } from "../runtime/core/tables/table.js";
import { isTable } from "../runtime/core/model/values.js";
import { installGlobals } from "../runtime/lib/install.js";
import { packageLibrary } from "../runtime/lib/package/library.js";
import { modules } from "../runtime/lib/package/require.js";
import * as runtime from "../runtime/v1.js";
import { cachingChunks } from "./chunk-cache.js";
import { dofile, load, loadfile } from "./load.js";
import { loading } from "./loading.js";
import { searchFiles, searchNative, searchNativeRoot } from "./searchers.js";
import type { Translator } from "./translator.js";

/** `load`, `loadfile`, `dofile` and the searchers for files. All states that open it share one cache. */
export function createLoadLibrary(translate: Translator, optimize: Optimize = "speed"): Library {
  const chunkOf = cachingChunks(translate, runtime);
  return {
    open(state) {
      const settings = state.slot(loading);
      if (settings.chunkOf !== undefined) return;
      Object.assign(settings, { chunkOf, optimize });
      installGlobals(state, { load });
      if (state.sandboxed) return;
      installGlobals(state, { dofile, loadfile });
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
