import type { Dialect } from "./dialects.js";
import { registerField } from "./fields.js";
import { FORMAT } from "./site-format.js";
import { registerSites, type Site, type SiteTable } from "./sites.js";
import type { Library, State } from "./state.js";
import { start, type Resumable } from "./suspension.js";
import { rawSetString } from "./table.js";
import type { LuaFunction, Value } from "./values.js";

export type MainBody = (site: Site, self: LuaFunction, varargs: Value[]) => Resumable;

/** What the compiler writes. Stored modules depend on this shape: a change needs a new format and entry. */
export interface ChunkDefinition {
  format: number;
  /** The Lua chunk name, as a byte string. */
  name: string;
  dialect: Dialect;
  metered: boolean;
  libraries?: readonly Library[];
  /** What it requires by constant names. A function, because modules may require each other. */
  modules?: () => Record<string, Chunk>;
  /** Where the compiler is at hand: the same source, compiled as `reloadable`. */
  recompileForReload?: () => Chunk;
  /** See site-format.ts. The first entry describes the main function. */
  sites: string;
  /** The names that it uses as constant keys, joined by spaces. */
  fields: string;
  /** `at` is the chunk's first site. */
  create: (at: Site) => MainBody;
}

/** Compiled code that has not run yet. It belongs to no state, and can run in any number of them. */
export class Chunk {
  readonly sites: SiteTable;
  readonly body: MainBody;

  constructor(
    readonly definition: ChunkDefinition,
    recyclable: boolean,
  ) {
    for (const key of definition.fields.split(" ")) registerField(key);
    this.sites = registerSites(definition.name, definition.sites, recyclable);
    this.body = definition.create(this.sites.base);
  }
}

/** Keep it longer than one `return`: webpack 5.114's minifier inlines that, and loses calls inside the argument. */
export function defineChunk(definition: ChunkDefinition): Chunk {
  if (definition.format !== FORMAT) {
    throw new Error(
      `${definition.name.slice(1)} was compiled for runtime format ${definition.format}, but this Moonlift ` +
        `runtime has format ${FORMAT}. Use the same version of moonlift to compile and to run.`,
    );
  }
  return new Chunk(definition, false);
}

/** The chunk as a Lua function of `state`. Its `env` is the state's globals, and may be replaced. */
export function instantiate(state: State, chunk: Chunk): LuaFunction {
  state.admit?.(chunk);
  const { libraries, modules } = chunk.definition;
  for (const library of libraries ?? []) state.open(library);
  for (const [name, module] of Object.entries(modules?.() ?? {})) {
    // The host's modules and reloaded ones stay.
    if (state.bundled.has(name)) continue;
    state.bundled.set(name, module);
    if (state.imported.has(module)) rawSetString(state.loaded, name, state.imported.get(module) ?? true);
  }
  const run: LuaFunction = (site, ...varargs) => start(site, chunk.body(site, main, varargs));
  const main = chunk.definition.dialect.adaptMain?.(state, chunk, run) ?? run;
  main.site = chunk.sites.base;
  main.env = state.globals;
  if (chunk.definition.name[0] === "@") state.mains.set(chunk.definition.name, main);
  return main;
}
