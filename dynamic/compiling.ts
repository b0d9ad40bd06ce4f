import { meter } from "../runtime/core/model/meter.js";
import type { State } from "../runtime/core/model/state.js";
import { FRAMES } from "../runtime/debug/reflection/format.js";
import { reflectionOf } from "../runtime/debug/reflection/reflective.js";
import type { ChunkSource } from "./chunk-cache.js";
import { type Loading, loading } from "./loading.js";
import type { Request } from "./translator.js";

/** A state's `compile`. It asks `choose` for each chunk, because the state's dialect may change. */
export function compilerFor(
  state: State,
  chunkOf: ChunkSource,
  choose: () => Pick<Request, "language" | "dialect" | "optimize">,
): Loading["compile"] {
  return (bytes, chunkName, reflection, fileName) => {
    const { addFrames } = state.slot(loading);
    const { needs } = state.slot(reflectionOf);
    return chunkOf({
      bytes,
      chunkName,
      fileName,
      ...choose(),
      metered: meter.limited,
      reflection: reflection | (addFrames ? needs : needs & ~FRAMES),
      addFrames,
    });
  };
}
