import { libraryError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { SITE_STEP } from "../../core/model/site-format.js";
import { directSite, placeOf, type Site, type SiteTable } from "../../core/model/sites.js";
import type { LuaFunction } from "../../core/model/values.js";
import { functionOf } from "../stack/describe.js";
import type { Level } from "../stack/frames.js";
import { knownLevels, runningStack } from "../stack/levels.js";

/** Chunks from `loadstring` come in any number, and a list would keep its chunk from being collected. */
const MOST_STRING_CHUNKS = 4096;

type Closures = (LuaFunction | undefined)[];

/** Each state has its own, or a script could reach the environment of another state that runs the same chunk. */
function closureLists(): { byChunk: Map<SiteTable, Closures>; stringChunks: SiteTable[] } {
  return { byChunk: new Map(), stringChunks: [] };
}

/** The list in which compiled code keeps the latest closure of each of a chunk's `count` functions. */
export function latestClosures(main: LuaFunction, count: number): Closures {
  const { byChunk, stringChunks } = current.state.slot(closureLists);
  const table = placeOf(main.site!)?.table;
  let closures = table && byChunk.get(table);
  if (closures !== undefined) return closures;
  closures = Array.from({ length: count });
  if (table === undefined) return closures;
  byChunk.set(table, closures);
  if (table.name[0] !== "@" && stringChunks.push(table) > MOST_STRING_CHUNKS)
    byChunk.delete(stringChunks.shift()!);
  return closures;
}

function closureOf(level: Level): LuaFunction | undefined {
  const site = functionOf(level)?.site;
  return current.state
    .slot(closureLists)
    .byChunk.get(level.table!)
    ?.find((closure) => closure && closure.site === site);
}

/** Stands for any library function on the stack: all of them share the globals. */
const libraryFunction: LuaFunction = () => undefined;

/** The function at a stack level from 1, as seen by the library function that was called at `site`. */
export function functionAtLevel(site: Site, depth: number): LuaFunction | undefined {
  const isNoted = (directSite(site) ^ current.levelSite) < SITE_STEP;
  if (isNoted && depth === 1 && current.levelFunction) return current.levelFunction;
  const known = knownLevels(site);
  if (depth === 2 && known[1]?.isTailCalled)
    libraryError(site, "no function environment for tail call at level 2");
  const level = known[depth] ?? runningStack(site, depth).levels[depth];
  return level && (level.table ? (level.callee ?? closureOf(level)) : libraryFunction);
}
