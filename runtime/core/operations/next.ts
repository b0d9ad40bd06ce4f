import { innerSite } from "../calls/calls.js";
import { raise } from "../calls/errors.js";
import { results } from "../calls/results.js";
import { WANTS_ALL } from "../model/site-format.js";
import type { Site } from "../model/sites.js";
import { after } from "../model/suspension.js";
import { SUSPENDED, type Result, type Value } from "../model/values.js";
import { Cursor } from "../tables/traversal.js";
import { checkTable } from "./arguments.js";
import { add } from "./arithmetic.js";
import { getItem } from "./indexing.js";

/** Lua's `next`. It lives here because loops recognise it. */
export function next(site: Site, subject?: Value, key?: Value): Result {
  const table = checkTable(site, subject, 1, "next", arguments.length);
  const cursor = new Cursor(table);
  if (key !== undefined && !cursor.seek(key)) raise("invalid key to 'next'");
  const found = cursor.next();
  return found === undefined || !(site & WANTS_ALL) ? found : results(site, [found, cursor.value]);
}

/** The iterator that `ipairs` returns. */
export function nextItem(site: Site, subject: Value, previous: Value): Result {
  const index = add(site, previous, 1) as Value;
  const value = getItem(innerSite(site), subject, index);
  return value === SUSPENDED ? awaitItem(site, index) : itemResults(site, index, value as Value);
}

function awaitItem(site: Site, index: Value): Result {
  return after(site, (value) => itemResults(site, index, value as Value));
}

function itemResults(site: Site, index: Value, value: Value): Result {
  return value === undefined ? undefined : results(site, [index, value]);
}
