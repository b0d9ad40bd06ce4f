import { allValues, noResults } from "../../core/calls/results.js";
import { spend } from "../../core/model/meter.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import { isTable, type LuaFunction, type Value, type Values } from "../../core/model/values.js";
import { getItem } from "../../core/operations/indexing.js";
import { type Entry, liveEntries } from "../../core/tables/entries.js";
import { metamethod } from "../../core/tables/metatables.js";

/** What `foreach` and `foreachi` walk: a table, or an object of the host's. */

export function entriesOf(subject: Value): Iterable<Entry> {
  return isTable(subject) ? liveEntries(subject) : hostEntries(subject);
}

function* hostEntries(subject: Value): Iterable<Entry> {
  const pairs = metamethod(subject, "$__pairs") as LuaFunction;
  const step = pairs(NATIVE, subject) as LuaFunction;
  for (let entry; (entry = allValues(step(WANTS_ALL) as Values))[0] !== undefined;)
    yield [entry[0], entry[1]];
}

export function* itemsOf(list: Value, size: number): Iterable<Entry> {
  for (let index = 1; index <= size; index++) yield [index, getItem(NATIVE, list, index) as Value];
}

/** Stops at the first result that is not nil, and returns it. */
export function* visitAll(inner: Site, site: Site, pairs: Iterable<Entry>, visit: LuaFunction): Resumable {
  for (const [key, value] of pairs) {
    spend(1);
    const outcome = yield visit(inner, key, value);
    if (outcome !== undefined) return outcome;
  }
  return noResults(site);
}
