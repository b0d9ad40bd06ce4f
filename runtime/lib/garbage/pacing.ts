/**
 * A full collection takes milliseconds where Lua's takes microseconds, so a loop that asks for one on every turn would
 * crawl. A call that has asked many times in vain gets one only now and then. The others are owed, and whoever could
 * tell by a weak table gets the collection first. The heap is the process's, so all states share this.
 */
import { collectNow, heapBytes } from "#platform";
import type { Site } from "../../core/model/sites.js";

/** How many collections a call gets unconditionally, counted from the last change in what is watched. */
const PATIENCE = 16;
/** After that, the script runs this many times as long as the last collection took. */
const REST_FACTOR = 4;
/** A host that keeps loading code must not keep a count for every call of it. */
const MOST_SITES = 1000;

/** How many objects with finalizers and open files there are, now and after the last collection. */
let watched = 0;
let watchedBefore = 0;
let restEnd = 0;
let isOwed = false;
let bytesAfter = 0;
const requests = new Map<Site, number>();

/** Tells of an object whose end a script could notice (1), or that there is one fewer (-1). */
export function noteWatched(change: 1 | -1): void {
  watched += change;
}

function isDue(site: Site): boolean {
  if (watched !== watchedBefore || requests.size > MOST_SITES) requests.clear();
  const count = (requests.get(site) ?? 0) + 1;
  if (count <= PATIENCE) requests.set(site, count);
  return count <= PATIENCE || performance.now() > restEnd;
}

function collect(): void {
  const start = performance.now();
  collectNow();
  const end = performance.now();
  restEnd = end + REST_FACTOR * (end - start);
  bytesAfter = heapBytes();
  isOwed = false;
}

/** Collects for the call at `site`, and then runs `sweep`; or else owes it. */
export function collectFor(site: Site, sweep: () => void): void {
  if (!isDue(site)) return void (isOwed = true);
  collect();
  const before = watched;
  sweep();
  if (watched !== before) requests.clear();
  watchedBefore = watched;
}

/** Call it before a script sees whether a weakly held object is still there. */
export function collectIfOwed(): void {
  if (isOwed) collect();
}

/** The size of the heap, for the call at `site`. Where a collection is owed, it is the size after the last one. */
export function pacedHeapBytes(site: Site): number {
  if (!isOwed) return heapBytes();
  if (isDue(site)) collect();
  return bytesAfter;
}
