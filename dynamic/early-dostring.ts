import { addFrames } from "../compiler/debug/frames/add-frames.js";
import { earlyLuaLanguage } from "../compiler/languages/early-lua/language.js";
import { Chunk } from "../runtime/core/chunks/chunk.js";
import { meter } from "../runtime/core/model/meter.js";
import type { Library } from "../runtime/core/model/state.js";
import { reflectionOf } from "../runtime/debug/reflection/reflective.js";
import * as runtime from "../runtime/early-lua-v1.js";
import { compiling } from "../runtime/languages/early-lua/lib/loading.js";
import { cachingChunks } from "./chunk-cache.js";
import { chargeCompiling } from "./loading.js";
import type { Translator } from "./translator.js";

/** The compiler behind `dostring` and `dofile` of Lua 2.2 to 4.0. */
export function createEarlyLoadLibrary(translate: Translator): Library {
  const caches = [cachingChunks(translate, runtime), cachingChunks(translate, runtime)];
  return {
    open(state) {
      const settings = state.slot(compiling);
      settings.compile = (bytes, chunkName, fileName) => {
        const { blockComments } = settings;
        chargeCompiling(bytes, chunkName);
        const chunk = caches[Number(blockComments)]({
          bytes,
          chunkName,
          fileName,
          language: earlyLuaLanguage,
          dialect: { ...state.dialect, blockComments },
          optimize: "speed",
          metered: meter.limited,
          reflection: state.slot(reflectionOf).needs,
          addFrames,
        });
        return chunk instanceof Chunk ? chunk : chunk.luaMessage!;
      };
    },
  };
}
