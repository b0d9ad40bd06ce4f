import { withoutYield } from "../../core/calls/calls.js";
import { spend } from "../../core/model/meter.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { isHostObject, type Result, type Value } from "../../core/model/values.js";
import { checkFunction, checkTable, libraryError } from "../../core/operations/arguments.js";
import { length } from "../../core/operations/indexing.js";
import { entriesOf, itemsOf, visitAll } from "./visiting.js";

/** A table, or an object of the host's. */
export function checkCollection(site: Site, subject: Value, name: string, given: number): Value {
  return isHostObject(subject) ? subject : checkTable(site, subject, 1, name, given);
}

export function getn(site: Site, subject?: Value): Result {
  return length(NATIVE, checkCollection(site, subject, "table.getn", arguments.length));
}

export function setn(site: Site, subject?: Value): never {
  checkTable(site, subject, 1, "table.setn", arguments.length);
  libraryError(site, "'setn' is obsolete");
}

export function maxn(site: Site, subject?: Value): number {
  let largest = 0;
  for (const [key] of entriesOf(checkCollection(site, subject, "table.maxn", arguments.length))) {
    spend(1);
    if (typeof key === "number" && key > largest) largest = key;
  }
  return largest;
}

export function foreach(site: Site, subject?: Value, visit?: Value): Result {
  const entries = entriesOf(checkCollection(site, subject, "table.foreach", arguments.length));
  return withoutYield(
    site,
    visitAll,
    entries,
    checkFunction(site, visit, 2, "table.foreach", arguments.length),
  );
}

export function foreachi(site: Site, subject?: Value, visit?: Value): Result {
  const size = length(NATIVE, checkCollection(site, subject, "table.foreachi", arguments.length));
  const items = itemsOf(subject, size as number);
  return withoutYield(
    site,
    visitAll,
    items,
    checkFunction(site, visit, 2, "table.foreachi", arguments.length),
  );
}
