import { argumentError, checkFunction, libraryError } from "../../core/arguments.js";
import { NO_ITEMS } from "../../core/array-part.js";
import { withoutYield } from "../../core/calls.js";
import { lessThan } from "../../core/comparison.js";
import { getItem, setItem } from "../../core/indexing.js";
import { spend } from "../../core/meter.js";
import { noResults } from "../../core/results.js";
import type { Site } from "../../core/sites.js";
import type { Resumable } from "../../core/suspension.js";
import { isTable, SUSPENDED, type LuaFunction, type Result, type Value } from "../../core/values.js";
import { checkList, lengthOf, WRITABLE } from "./access.js";

const NAME = "table.sort";
/** A split more uneven than this, in a range longer than `SHORT_RANGE`, makes later pivots random. */
const IMBALANCE = 128;
const SHORT_RANGE = 100;

export function sort(site: Site, list?: Value, comparator?: Value): Result {
  checkList(site, list, 1, NAME, arguments.length, WRITABLE);
  return withoutYield(site, checkAndSort, list, comparator);
}

function* checkAndSort(inner: Site, site: Site, list: Value, comparator: Value): Resumable {
  const size = yield* lengthOf(site, inner, list);
  if (size > 1) {
    if (size >= 0x7fffffff) argumentError(site, 1, NAME, "array too big");
    const less = comparator === undefined ? ascending : checkFunction(site, comparator, 2, NAME);
    yield* quicksort(inner, site, list, size as number, less);
  }
  return noResults(site);
}

function ascending(site: Site, left: Value, right: Value): Result {
  if (typeof left === "number" && typeof right === "number") return left < right;
  return typeof left === "string" && typeof right === "string" ? left < right : lessThan(site, left, right);
}

/**
 * A median-of-three quicksort. Scripts can see which pairs are compared, and so where ties end up:
 * both must be as in Lua. Every access and comparison may suspend.
 */
function* quicksort(inner: Site, site: Site, list: Value, size: number, less: LuaFunction): Resumable {
  const arr = isTable(list) ? list.arr : NO_ITEMS;
  const pending = [1, size];
  let isRandom = false;
  let left: Result, right: Result, verdict: Result;
  while (pending.length > 0) {
    const high = pending.pop()!;
    const low = pending.pop()!;
    const span = high - low;
    spend(span);
    const middle =
      low + (isRandom && span >= SHORT_RANGE ? Math.floor(span * (0.25 + Math.random() / 2)) : span >> 1);

    // Order the ends, then the middle against the low end, and if that moved nothing, against the high end.
    for (let round = 0; round < (span > 1 ? 3 : 1); round++) {
      const before = round === 2 ? middle : low;
      const after = round === 1 ? middle : high;
      if ((left = arr[before] ?? getItem(inner, list, before)) === SUSPENDED) left = yield left;
      if ((right = arr[after] ?? getItem(inner, list, after)) === SUSPENDED) right = yield right;
      if ((verdict = less(inner, right as Value, left as Value)) === SUSPENDED) verdict = yield verdict;
      if (verdict === false || verdict === undefined) continue;
      if (store(inner, list, arr, before, right) === SUSPENDED) yield SUSPENDED;
      if (store(inner, list, arr, after, left) === SUSPENDED) yield SUSPENDED;
      if (round === 1) break;
    }
    if (span < 3) continue;

    // The pivot waits next to the high end while the rest is split around it.
    const parked = high - 1;
    let pivot: Result;
    if ((pivot = arr[middle] ?? getItem(inner, list, middle)) === SUSPENDED) pivot = yield pivot;
    if ((right = arr[parked] ?? getItem(inner, list, parked)) === SUSPENDED) right = yield right;
    if (store(inner, list, arr, middle, right) === SUSPENDED) yield SUSPENDED;
    if (store(inner, list, arr, parked, pivot) === SUSPENDED) yield SUSPENDED;
    let up = low;
    for (let down = parked, isSplit = false; !isSplit;) {
      for (;;) {
        if ((left = arr[++up] ?? getItem(inner, list, up)) === SUSPENDED) left = yield left;
        if ((verdict = less(inner, left as Value, pivot as Value)) === SUSPENDED) verdict = yield verdict;
        if (verdict === false || verdict === undefined) break;
        if (up === parked) invalidOrder(site);
      }
      for (;;) {
        if ((right = arr[--down] ?? getItem(inner, list, down)) === SUSPENDED) right = yield right;
        if ((verdict = less(inner, pivot as Value, right as Value)) === SUSPENDED) verdict = yield verdict;
        if (verdict === false || verdict === undefined) break;
        if (down < up) invalidOrder(site);
      }
      isSplit = down < up;
      if (store(inner, list, arr, isSplit ? parked : up, isSplit ? left : right) === SUSPENDED)
        yield SUSPENDED;
      if (store(inner, list, arr, isSplit ? up : down, isSplit ? pivot : left) === SUSPENDED) yield SUSPENDED;
    }

    // The shorter side goes first, which also keeps `pending` short.
    const isLowShorter = up - low < high - up;
    if (isLowShorter && up + 1 < high) pending.push(up + 1, high);
    if (low < up - 1) pending.push(low, up - 1);
    if (!isLowShorter && up + 1 < high) pending.push(up + 1, high);
    const shorter = isLowShorter ? up - low : high - up;
    isRandom ||= span - shorter - 1 >= (shorter + 1) * IMBALANCE;
  }
  return undefined;
}

function store(inner: Site, list: Value, arr: Value[], index: number, value: Result): Result {
  if (arr[index] === undefined) return setItem(inner, list, index, value as Value);
  arr[index] = value as Value;
  return undefined;
}

function invalidOrder(site: Site): never {
  libraryError(site, "invalid order function for sorting");
}
