import { meter } from "../runtime/core/model/meter.js";
import type { Library, State } from "../runtime/core/model/state.js";
import { FRAMES } from "../runtime/debug/reflection/format.js";
import { reflectionOf } from "../runtime/debug/reflection/reflective.js";
import type { ChunkSource } from "./chunk-cache.js";
import { loadFile } from "./files.js";
import { loaderLibrary } from "./load.js";
import { loading } from "./loading.js";
import type { Request } from "./translator.js";
import { undump } from "./undump.js";

/** What code that a script compiles takes over from the code that runs: its limits, and how far it can be looked into. */
export function inheritedFrom(
  state: State,
): Required<Pick<Request, "metered" | "reflection">> & Pick<Request, "addFrames"> {
  const { addFrames } = state.slot(loading);
  const { needs } = state.slot(reflectionOf);
  return { metered: meter.limited, reflection: addFrames ? needs : needs & ~FRAMES, addFrames };
}

interface Compiling {
  chunkOf: ChunkSource;
  /** It is asked for each chunk, because a state's dialect may change. */
  choose(state: State): Pick<Request, "language" | "dialect" | "optimize">;
  /** Lets the `require` of a state that is no sandbox load files. */
  requireFiles(state: State): void;
}

/** `load`, `loadfile` and `dofile`, with a compiler behind them. */
export function compilingLibrary({ chunkOf, choose, requireFiles }: Compiling): Library {
  return {
    open(state) {
      const settings = state.slot(loading);
      if (settings.compile !== undefined) return;
      settings.compile = (bytes, chunkName, asked, fileName) => {
        const inherited = inheritedFrom(state);
        const reflection = asked | inherited.reflection;
        return chunkOf({ bytes, chunkName, fileName, ...choose(state), ...inherited, reflection });
      };
      settings.undump = undump;
      state.open(loaderLibrary);
      if (state.sandboxed) return;
      settings.loadFile = loadFile;
      requireFiles(state);
    },
  };
}
