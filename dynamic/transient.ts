import { Chunk } from "../runtime/core/chunks/chunk.js";
import type { ChunkDefinition } from "../runtime/core/model/definition.js";
import { releaseSites, type SiteTable } from "../runtime/core/model/sites.js";

const collected = /* @__PURE__ */ new FinalizationRegistry<SiteTable>(releaseSites);

/** A chunk that gives its sites back once `anchor`, which its closures hold, has been collected. */
export function transientChunk(definition: ChunkDefinition, anchor: object): Chunk {
  const chunk = new Chunk(definition, true);
  collected.register(anchor, chunk.sites);
  return chunk;
}
