import { lua50Language } from "../compiler/languages/early-lua/lua50.js";
import type { Library } from "../runtime/core/model/state.js";
import { fileLoader } from "../runtime/languages/early-lua/lua50/require.js";
import * as runtime from "../runtime/lua50-v1.js";
import { cachingChunks } from "./chunk-cache.js";
import { compilingLibrary } from "./compiling.js";
import { loadFile } from "./files.js";
import type { Translator } from "./translator.js";

/** `loadstring`, `loadfile` and `dofile` of Lua 5.0, and its `require` for files. */
export function createLua50LoadLibrary(translate: Translator): Library {
  return compilingLibrary({
    chunkOf: cachingChunks(translate, runtime),
    choose: ({ dialect }) => ({ language: lua50Language, dialect, optimize: "speed" }),
    requireFiles: (state) => void (state.slot(fileLoader).load = (name) => loadFile(name, "bt")),
  });
}
