import type { Dialect } from "./dialects.js";
import type { Site, SiteTable } from "./sites.js";
import type { Library, State } from "./state.js";
import type { Resumable } from "./suspension.js";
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
  modules?: () => Record<string, LoadedChunk>;
  /** Where the compiler is at hand: the same source, compiled as `reloadable`. */
  recompileForReload?: () => LoadedChunk;
  /** Sees each new main function of the chunk, once the libraries are open. */
  prepare?: (state: State, main: LuaFunction) => void;
  /** See site-format.ts. The first entry describes the main function. */
  sites: string;
  /** The names that it uses as constant keys, joined by spaces. */
  fields: string;
  /** `at` is the chunk's first site. */
  create: (at: Site) => MainBody;
}

/** What a state needs to know of a `Chunk`. */
export interface LoadedChunk {
  readonly definition: ChunkDefinition;
  readonly sites: SiteTable;
  readonly body: MainBody;
}
