import { libraryError } from "../../core/arguments.js";
import { current } from "../../core/current.js";
import { SITE_STEP, TAIL_STEP } from "../../core/site-format.js";
import { directSite, functionInfo, NATIVE, placeOf, type Site } from "../../core/sites.js";
import type { LuaFunction } from "../../core/values.js";
import type { Level } from "../stack/frames.js";
import { knownLevels, runningStack } from "../stack/levels.js";

/** Chunks from `loadstring` come in any number, and a list would keep its chunk from being collected. */
const MOST_STRING_CHUNKS = 4096;

type Entered = (LuaFunction | undefined)[];

/** By the first site of a chunk. */
const enteredByChunk = /* @__PURE__ */ new Map<Site, Entered>();
const stringChunks: Site[] = [];

/**
 * A stack tells which function is running, but not which closure of it. So where closures own their
 * environments, a function that makes calls stores itself in its chunk's list each time it is entered.
 */
export function enteredClosures(at: Site, count: number): Entered {
  const entered: Entered = Array.from({ length: count });
  enteredByChunk.set(at, entered);
  if (placeOf(at)!.table.name[0] !== "@" && stringChunks.push(at) > MOST_STRING_CHUNKS)
    enteredByChunk.delete(stringChunks.shift()!);
  return entered;
}

/** The closure last entered of the innermost function around a level's line. */
function closureOf({ table, line }: Level): LuaFunction | undefined {
  let innermost: LuaFunction | undefined;
  for (const closure of enteredByChunk.get(table!.base) ?? []) {
    if (closure === undefined) continue;
    const { firstLine, lastLine, site } = functionInfo(closure)!;
    const contains = site === table!.base || (firstLine <= line && line <= lastLine);
    if (contains && site > (innermost?.site ?? NATIVE)) innermost = closure;
  }
  return innermost;
}

/** Stands for any library function on the stack: all of them share the globals. */
const libraryFunction: LuaFunction = () => undefined;

/** The function at a stack level from 1, as seen by the library function that was called at `site`. */
export function functionAtLevel(site: Site, depth: number): LuaFunction | undefined {
  const isNoted = (directSite(site) ^ current.levelSite) < SITE_STEP;
  if (isNoted && depth === 1 && current.levelFunction) return current.levelFunction;
  if (isNoted && depth === 2 && current.levelCaller >= TAIL_STEP)
    libraryError(site, "no function environment for tail call at level 2");
  const level = knownLevels(site)[depth] ?? runningStack(site, depth).levels[depth];
  return level && (level.table ? closureOf(level) : libraryFunction);
}
