import { current } from "../model/current.js";
import { MAY_SUSPEND } from "../model/site-format.js";
import type { Site } from "../model/sites.js";
import { DEEPEST_NESTING, start, type Resumable } from "../model/suspension.js";
import type { Result } from "../model/values.js";
import { runUnwound } from "./resume.js";

/**
 * Runs a twin that was made with `MAY_SUSPEND`. Where `site` lacks that, the twin and all that it calls are parked
 * here whenever the JavaScript stack grows deep, and nothing else may suspend them.
 */
export function startDeep(site: Site, body: Resumable): Result {
  if (site & MAY_SUSPEND) return start(site, body);
  const { coroutine, handler, nesting } = current;
  const { top, lastParked, reachesRoot } = coroutine;
  coroutine.top = coroutine.lastParked = undefined;
  coroutine.reachesRoot = false;
  coroutine.barriers++;
  current.nesting = 0;
  try {
    let result = start(site + MAY_SUSPEND, body);
    while (coroutine.isUnwinding) result = runUnwound(coroutine);
    return result;
  } finally {
    Object.assign(coroutine, { top, lastParked, reachesRoot, isUnwinding: false });
    coroutine.barriers--;
    Object.assign(current, { handler, nesting, isSuspending: false });
  }
}

/** The site for a function that has only a generator: with `MAY_SUSPEND` once generators are nested deep. */
export function deepened(site: Site): Site {
  return current.nesting < DEEPEST_NESTING ? site : site | MAY_SUSPEND;
}

/** Runs a generator that was given `deepened(site)`. */
export function startOnly(site: Site, body: Resumable): Result {
  return current.nesting < DEEPEST_NESTING ? start(site, body) : startDeep(site, body);
}
