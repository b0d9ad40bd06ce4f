import { MOST_ITEMS, NO_ITEMS, outOfMemory } from "../model/new-table.js";
import type { KeyStore, Table, Value } from "../model/values.js";
import { isInt32 } from "../numbers/numbers.js";
import { Hash, ownHash } from "./hash.js";
import { storeOf, withoutKeys } from "./lineage.js";

/** A bit for each length, modulo 32, that some array has been cut to. */
let shortLengths = 0;

/** Whoever shortens an array says so, because a traversal may be at a key that is now past its end. */
export function noteShortened(arr: Value[]): void {
  shortLengths |= 1 << arr.length;
}

export function mayBeShortened(arr: Value[]): boolean {
  return (shortLengths & (1 << arr.length)) !== 0;
}

/** Who hears of the items that `setNumberKey` clears. Compiled code clears others, unless it `countsItems`. */
export const clearWatchers = new WeakMap<Value[], { noteCleared(index: number): void }>();

function ownArray(table: Table): Value[] {
  return table.arr === NO_ITEMS ? (table.arr = [undefined]) : table.arr;
}

/** Stores under a number key. The hash never holds the key just past the array. */
export function setNumberKey(table: Table, key: number, value: Value): void {
  const { arr } = table;
  const hash = storeOf(table);
  if (hash !== null && !(hash instanceof Hash)) hash.set(key, value);
  else if ((key | 0) !== key || key < 0 || key > arr.length) {
    if (hash !== null || value !== undefined)
      setInHash(table, arr, hash ?? (ownHash(table) as Hash), key, value);
  } else if (value === undefined) {
    if (key < arr.length) arr[key] = undefined;
    clearWatchers.get(arr)?.noteCleared(key);
  } else if (key === arr.length ? isDrained(arr, hash) : hash !== null && key < hash.arrayStart) {
    spill(table);
    setNumberKey(table, key, value);
  } else if (key < arr.length) ownArray(table)[key] = value;
  else {
    if (key >= MOST_ITEMS) outOfMemory();
    ownArray(table).push(value);
    if (hash !== null) pullFollowing(table, hash);
  }
}

/** For a number that has no place in `arr`, which is the table's array. */
export function setInHash(table: Table, arr: Value[], hash: Hash, key: number, value: Value): void {
  const before = hash.live;
  hash.put(hash.findNumber(key), key, value);
  if (hash.live <= before) return;
  hash.arrayEnd = 0;
  const mightFit = key > 0 && key < 2 * (arr.length + hash.live);
  if (!mightFit) return;
  // A rebalance counts the array, and a hash that was emptied has forgotten the last one, so a long array waits longer.
  if (--hash.untilRebalance < -32 * (arr.length >> 8)) rebalance(table, hash);
}

function pullFollowing(table: Table, hash: Hash): void {
  const arr = table.arr;
  for (let value; (value = hash.get(arr.length)) !== undefined; arr.push(value))
    hash.set(arr.length, undefined);
  const isNeeded = hash.onChange ?? hash.fieldList;
  if (hash.live === 0 && hash.arrayStart === 0 && !isNeeded) table.hash = withoutKeys(table);
}

/** Grows the array to the largest power of two that would be more than half full, as Lua does. */
function rebalance(table: Table, hash: Hash): void {
  hash.untilRebalance = Math.max(hash.live >> 1, table.arr.length >> 3);
  const start = table.arr.length;
  const keys: number[] = [];
  const countsByPower = new Int32Array(32);
  for (let slot = hash.first; slot < hash.end; slot++) {
    const key = hash.keyAt(slot);
    if (!isInt32(key) || key <= 0 || hash.valueAt(slot) === undefined) continue;
    keys.push(key);
    countsByPower[32 - Math.clz32(key - 1)]++;
  }
  let count = countItems(table.arr);
  let size = 0;
  countsByPower.forEach((added, power) => {
    count += added;
    if (added > 0 && count > 2 ** power / 2) size = 2 ** power;
  });
  if (size < start || size > MOST_ITEMS) return;
  const arr = ownArray(table);
  for (const key of keys) {
    if (key > size) continue;
    while (arr.length <= key) arr.push(undefined);
    arr[key] = hash.get(key);
    hash.set(key, undefined);
  }
  pullFollowing(table, hash);
}

function countItems(arr: Value[]): number {
  let count = 0;
  for (let index = 1; index < arr.length; index++) if (arr[index] !== undefined) count++;
  return count;
}

/** An array is much faster than the hash, so a queue stays in it until it wastes a megabyte. */
const LONGEST_QUEUE = 0x20000;

/**
 * Whether an array about to grow is mostly nil, as a queue's is once its head has moved on. It is only counted
 * when it doubles, or after walks that cost as much.
 */
function isDrained(arr: Value[], hash: Hash | null): boolean {
  const length = arr.length;
  const isDue = length >= LONGEST_QUEUE && (length & (length - 1)) === 0 && arr[length >> 1] === undefined;
  if (hash !== null && hash.nilsWalked > length / 2) hash.nilsWalked = 0;
  else if (!isDue) return false;
  return countItems(arr) < length / 8;
}

/** Moves the array to the hash, all but key 0 and the sequence that starts at 1. */
function spill(table: Table): void {
  const hash = ownHash(table) as Hash;
  const arr = table.arr;
  let kept = 1;
  while (arr[kept] !== undefined) kept++;
  for (let key = kept; key < arr.length; key++) hash.set(key, arr[key]);
  arr.length = kept;
  clearWatchers.delete(arr);
  noteShortened(arr);
  hash.arrayStart = hash.arrayEnd = 0;
  hash.untilRebalance = 4 * hash.live;
}

/** The `#` of a table, without metamethods. */
export function rawLength(table: Table): number {
  const { arr } = table;
  const last = arr.length - 1;
  if (arr[last] !== undefined) return last;
  if (last > 0) return trimmedLength(table);
  const hash = storeOf(table);
  return hash === null || hash instanceof Hash ? 0 : storeBorder(hash);
}

/** With holes there are several borders. Bisecting, as Lua does, usually finds the one that Lua would. */
function trimmedLength({ arr, hash }: Table): number {
  let top = arr.length - 2;
  while (top > 0 && arr[top] === undefined) top--;
  const trailing = arr.length - 1 - top;
  const border = trailing === 1 || trailing > 32 ? top : arrayBorder(arr);
  if (border !== top) return border;
  if (hash instanceof Hash) {
    hash.arrayEnd = Math.max(hash.arrayEnd, arr.length);
    // The array may grow again from here, and a traversal must not skip that part.
    hash.arrayStart = Math.min(hash.arrayStart, top + 1);
  }
  while (arr.length > top + 1) arr.pop();
  noteShortened(arr);
  return border;
}

function arrayBorder(arr: Value[]): number {
  return bisect((key) => arr[key], 0, arr.length - 1);
}

function storeBorder(store: KeyStore): number {
  const get = (key: number): Value => store.get(key);
  let absent = 1;
  while (get(absent) !== undefined) absent *= 2;
  return bisect(get, absent >>> 1, absent);
}

function bisect(get: (key: number) => Value, present: number, absent: number): number {
  while (absent - present > 1) {
    const middle = (present + absent) >>> 1;
    if (get(middle) === undefined) absent = middle;
    else present = middle;
  }
  return present;
}
