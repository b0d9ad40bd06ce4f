import { checkFunction, checkTable, libraryError } from "../../core/operations/arguments.js";
import { rawLength } from "../../core/tables/array-part.js";
import { withoutYield } from "../../core/calls/calls.js";
import { type Entry, liveEntries } from "../../core/tables/entries.js";
import { spend } from "../../core/model/meter.js";
import { noResults } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import { rawGet } from "../../core/tables/table.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";

export function getn(site: Site, subject?: Value): number {
  return rawLength(checkTable(site, subject, 1, "table.getn", arguments.length));
}

export function setn(site: Site, subject?: Value): never {
  checkTable(site, subject, 1, "table.setn", arguments.length);
  libraryError(site, "'setn' is obsolete");
}

export function foreach(site: Site, subject?: Value, visit?: Value): Result {
  const table = checkTable(site, subject, 1, "table.foreach", arguments.length);
  return withoutYield(
    site,
    visitAll,
    liveEntries(table),
    checkFunction(site, visit, 2, "table.foreach", arguments.length),
  );
}

export function foreachi(site: Site, subject?: Value, visit?: Value): Result {
  const table = checkTable(site, subject, 1, "table.foreachi", arguments.length);
  return withoutYield(
    site,
    visitAll,
    itemsOf(table),
    checkFunction(site, visit, 2, "table.foreachi", arguments.length),
  );
}

function* itemsOf(table: Table): Iterable<Entry> {
  for (let index = 1, last = rawLength(table); index <= last; index++) yield [index, rawGet(table, index)];
}

/** Stops at the first result that is not nil, and returns it. */
function* visitAll(inner: Site, site: Site, pairs: Iterable<Entry>, visit: LuaFunction): Resumable {
  for (const [key, value] of pairs) {
    spend(1);
    const outcome = yield visit(inner, key, value);
    if (outcome !== undefined) return outcome;
  }
  return noResults(site);
}
