/** `moonlift/precompiled/v1`: what compiled code imports in the place of `moonlift/load`. It has no compiler. */
import type { Chunk } from "../runtime/core/chunks/chunk.js";
import type { ChunkDefinition } from "../runtime/core/model/definition.js";
import type { Site } from "../runtime/core/model/sites.js";
import type { Library } from "../runtime/core/model/state.js";
import { libraryError } from "../runtime/core/operations/arguments.js";
import { addMissing } from "../runtime/lib/install.js";
import { loaderLibrary } from "./load.js";
import { loading, NO_COMPILER, type SyntaxProblem } from "./loading.js";
import { transientChunk } from "./transient.js";

/** The definition has a closure over `anchor`, which therefore lives as long as any function of the chunk. */
type Define = (anchor: object) => ChunkDefinition;

/** A chunk's name is part of it, and is known only when `load` is called. */
function naming(define: Define): (chunkName: string) => Chunk {
  let latest: Chunk | undefined;
  return (name) => {
    if (latest?.definition.name === name) return latest;
    const anchor = {};
    return (latest = transientChunk({ ...define(anchor), name }, anchor));
  };
}

/** `load` for these texts, which were compiled with the script. */
export function precompiledLibrary(...texts: [string, Define | SyntaxProblem][]): Library {
  const sources = texts.map(
    ([text, made]) => [text, typeof made === "function" ? naming(made) : () => made] as const,
  );
  return {
    open(state) {
      state.open(loaderLibrary);
      for (const [text, source] of sources) state.slot(loading).precompiled.set(text, source);
    },
  };
}

/** For another language than Lua: its globals that would compile code. */
export function refusingLibrary(...globals: string[]): Library {
  const refusals = globals.map((name) => [
    name,
    (site: Site) => libraryError(site, `${name}: ${NO_COMPILER}`),
  ]);
  return { open: (state) => addMissing(state.globals, Object.fromEntries(refusals)) };
}
