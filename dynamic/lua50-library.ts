import { lua50Language } from "../compiler/languages/early-lua/lua50.js";
import type { Library } from "../runtime/core/model/state.js";
import { fileLoader } from "../runtime/languages/early-lua/lua50/require.js";
import * as runtime from "../runtime/lua50-v1.js";
import { cachingChunks } from "./chunk-cache.js";
import { compilerFor } from "./compiling.js";
import { loadFile } from "./files.js";
import { loaderLibrary } from "./load.js";
import { loading } from "./loading.js";
import type { Translator } from "./translator.js";
import { undump } from "./undump.js";

/** `loadstring`, `loadfile` and `dofile` of Lua 5.0, and its `require` for files. */
export function createLua50LoadLibrary(translate: Translator): Library {
  const chunkOf = cachingChunks(translate, runtime);
  return {
    open(state) {
      const settings = state.slot(loading);
      if (settings.compile !== undefined) return;
      settings.compile = compilerFor(state, chunkOf, () => ({
        language: lua50Language,
        dialect: state.dialect,
        optimize: "speed",
      }));
      settings.undump = undump;
      state.open(loaderLibrary);
      if (state.sandboxed) return;
      settings.loadFile = loadFile;
      state.slot(fileLoader).load = (name) => loadFile(name, "bt");
    },
  };
}
