import { argumentError, checkFunction } from "../../core/operations/arguments.js";
import { withoutYield } from "../../core/calls/calls.js";
import { lessThan } from "../../core/operations/comparison.js";
import { meter, spend } from "../../core/model/meter.js";
import { noResults } from "../../core/calls/results.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import { newTable, NO_ITEMS } from "../../core/model/new-table.js";
import { isTable, SUSPENDED, type LuaFunction, type Result, type Value } from "../../core/model/values.js";
import { checkList, copy, isArrayList, lengthOf, readsRaw, WRITABLE } from "./access.js";
import { Quicksort } from "./quicksort.js";

const NAME = "table.sort";

export function sort(site: Site, list?: Value, comparator?: Value): Result {
  if (isArrayList(list) && list.arr.length <= 2) return noResults(site);
  checkList(site, list, 1, NAME, arguments.length, WRITABLE);
  return withoutYield(site, checkAndSort, list, comparator);
}

function* checkAndSort(inner: Site, site: Site, list: Value, comparator: Value): Resumable {
  const size = isArrayList(list) ? list.arr.length - 1 : Number(yield* lengthOf(site, inner, list));
  if (size < 2) return noResults(site);
  if (size >= 0x7fffffff) argumentError(site, 1, NAME, "array too big");
  const less = comparator === undefined ? ascending : counting(checkFunction(site, comparator, 2, NAME));
  // Where a metamethod could wait for the host, a copy is sorted.
  const isRaw = isTable(list) && (list.meta === undefined || (isArrayList(list) && readsRaw(list, 1, size)));
  const items = inner === NATIVE || isRaw ? list : newTable();
  if (items !== list) yield* copy(inner, list, 1, items, 1, size, 1);
  const job = new Quicksort(site, items, isTable(items) ? items.arr : NO_ITEMS, size | 0);
  for (let compare = less; !job.run(inner, compare);) compare = startingWith(yield SUSPENDED, less);
  if (items !== list) yield* copy(inner, items, 1, list, 1, size, 1);
  return noResults(site);
}

/** One comparison of long strings may take a millisecond, so the limits must see each. */
function counting(less: LuaFunction): LuaFunction {
  // A script's own function counts its calls.
  if (!meter.limited || less.site !== undefined) return less;
  return (site, left, right) => (spend(1), less(site, left, right));
}

/** `less`, but for its first call, whose verdict is known. */
function startingWith(verdict: Result, less: LuaFunction): LuaFunction {
  let calls = 0;
  return (site, left, right) => (calls++ === 0 ? verdict : less(site, left, right));
}

function ascending(site: Site, left: Value, right: Value): Result {
  if (typeof left === "number" && typeof right === "number") return left < right;
  spend(1);
  return typeof left === "string" && typeof right === "string" ? left < right : lessThan(site, left, right);
}
