import { collectNow, releaseWeakTargets } from "#platform";
import { Chunk } from "../runtime/core/chunks/chunk.js";
import type { ChunkDefinition } from "../runtime/core/model/definition.js";
import { releaseSites, type Site, type SiteTable } from "../runtime/core/model/sites.js";

interface Transient {
  anchor: WeakRef<object>;
  sites: SiteTable;
  forget: (() => void) | undefined;
}

/** By their first site. No FinalizationRegistry will do: a busy script never returns to the event loop to hear of it. */
const transients = /* @__PURE__ */ new Map<Site, Transient>();

const FEWEST_BETWEEN_SWEEPS = 256;
let untilSweep = FEWEST_BETWEEN_SWEEPS;

function sweep(): void {
  for (const [base, { anchor, sites, forget }] of transients) {
    if (anchor.deref() !== undefined) continue;
    transients.delete(base);
    releaseSites(sites);
    forget?.();
  }
  releaseWeakTargets();
  untilSweep = Math.max(FEWEST_BETWEEN_SWEEPS, transients.size >> 2);
}

function chunkWithRoom(definition: ChunkDefinition): Chunk {
  try {
    return new Chunk(definition);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    collectNow();
    sweep();
    return new Chunk(definition);
  }
}

/**
 * A chunk that gives its sites back, and calls `forget`, once `anchor` has been collected. The closures of the chunk
 * hold the anchor, and `forget` must not.
 */
export function transientChunk(definition: ChunkDefinition, anchor: object, forget?: () => void): Chunk {
  if (--untilSweep === 0) sweep();
  const chunk = chunkWithRoom(definition);
  transients.set(chunk.sites.base, { anchor: new WeakRef(anchor), sites: chunk.sites, forget });
  return chunk;
}

/** Nothing for a chunk that was imported. */
export function anchorAt(base: Site): object | undefined {
  return transients.get(base)?.anchor.deref();
}
