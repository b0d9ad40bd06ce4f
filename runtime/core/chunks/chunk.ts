import type { ChunkDefinition, MainBody } from "../model/definition.js";
import { FORMAT } from "../model/site-format.js";
import { registerSites, type SiteTable } from "../model/sites.js";
import type { State } from "../model/state.js";
import { start } from "../model/suspension.js";
import type { LuaFunction } from "../model/values.js";
import { registerField } from "../tables/fields.js";
import { stopTracing } from "../tables/lineage.js";
import { rawSetString } from "../tables/table.js";

/** Compiled code that has not run yet. It belongs to no state, and can run in any number of them. */
export class Chunk {
  readonly sites: SiteTable;
  readonly body: MainBody;

  constructor(readonly definition: ChunkDefinition) {
    for (const key of definition.fields.split(" ")) registerField(key);
    this.sites = registerSites(definition.name, definition.sites);
    this.body = definition.create(this.sites.base);
  }
}

/** Keep it longer than one `return`: webpack 5.114's minifier inlines that, and loses calls inside the argument. */
export function defineChunk(definition: ChunkDefinition): Chunk {
  if (definition.format === 1) stopTracing();
  else if (definition.format !== FORMAT) {
    throw new Error(
      `${definition.name.slice(1)} was compiled for runtime format ${definition.format}, but this Moonlift ` +
        `runtime has format ${FORMAT}. Use the same version of moonlift to compile and to run.`,
    );
  }
  return new Chunk(definition);
}

/** Makes `require` know a module by `name`. One that JavaScript has imported does not run again. */
export function bindModule(state: State, name: string, module: Chunk): void {
  state.bundled.set(name, module);
  if (state.imported.has(module)) rawSetString(state.loaded, name, state.imported.get(module) ?? true);
}

/** The chunk as a Lua function of `state`. Its `env` is the state's globals, and may be replaced. */
export function instantiate(state: State, chunk: Chunk): LuaFunction {
  state.admit?.(chunk);
  const { libraries, modules } = chunk.definition;
  for (const library of libraries ?? []) state.open(library);
  if (modules) state.link?.(state, chunk);
  for (const [name, module] of Object.entries(modules?.() ?? {})) {
    // The host's modules and reloaded ones stay.
    if (!state.bundled.has(name)) bindModule(state, name, module);
  }
  const run: LuaFunction = (site, ...varargs) => start(site, chunk.body(site, main, varargs));
  const main = chunk.definition.dialect.adaptMain?.(state, chunk, run) ?? run;
  main.site = chunk.sites.base;
  main.env = state.globals;
  chunk.definition.prepare?.(state, main);
  if (chunk.definition.name[0] === "@") state.mains.set(chunk.definition.name, main);
  return main;
}
