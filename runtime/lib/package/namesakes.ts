import { bindModule } from "../../core/chunks/chunk.js";
import type { LoadedChunk } from "../../core/model/definition.js";
import { placeOf, type Site, type SiteTable } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { rawGet, rawSet } from "../../core/tables/table.js";

/**
 * A library and the program that uses it may each have been built with a `util.lua` of their own. `package.loaded`
 * has room for one, so such modules take turns: a name stands for the module of the chunk that last started or
 * called `require`, and the others wait in `state.imported`.
 */
export interface Namesakes {
  /** The chunk whose turn it is. */
  chunk?: LoadedChunk;
  /** The chunks that require a module. */
  chunks: WeakMap<SiteTable, LoadedChunk>;
  /** What each name was last made to stand for. The host's modules are not here, and so never give way. */
  bound: Map<string, LoadedChunk>;
  /** What a reload has put in a module's place. */
  successors: WeakMap<LoadedChunk, LoadedChunk>;
  isContested?: boolean;
}

/** The key of `state.slot`. */
export function namesakes(): Namesakes {
  return { chunks: new WeakMap(), bound: new Map(), successors: new WeakMap() };
}

/** Makes the names that `chunk` requires stand for its own modules. */
export function takeTurn(state: State, chunk: LoadedChunk): void {
  const { bundled, imported, loaded } = state;
  const turns = state.slot(namesakes);
  const { bound, successors } = turns;
  turns.chunks.set(chunk.sites, (turns.chunk = chunk));
  for (const [name, linked] of Object.entries(chunk.definition.modules!())) {
    const held = bundled.get(name);
    const earlier = bound.get(name);
    if (held && !earlier) continue;
    if (held && held !== earlier) successors.set(earlier!, held).delete(held);
    let module = linked;
    while (successors.has(module)) module = successors.get(module)!;
    bound.set(name, module);
    if (held === module) continue;
    if (held) {
      turns.isContested = true;
      const value = rawGet(loaded, name);
      if (value === undefined) imported.delete(held);
      else imported.set(held, value);
      rawSet(loaded, name, undefined);
    }
    bindModule(state, name, module);
  }
}

/** Gives the turn to the chunk that calls from `site`. A call through `pcall` has no place, and is `otherwise`'s. */
export function giveTurn(state: State, site: Site, otherwise: LoadedChunk | undefined): void {
  const turns = state.slot(namesakes);
  const chunk = (turns.isContested && turns.chunks.get(placeOf(site)?.table as SiteTable)) || otherwise;
  if (chunk && chunk !== turns.chunk && turns.isContested) takeTurn(state, chunk);
  turns.chunk = chunk;
}
