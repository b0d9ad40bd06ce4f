import type { Table, Value } from "./values.js";

/**
 * The array of every table that has none. It is never written: compiled code only overwrites values that
 * are not nil, or asks `makeRoom`. The nil at index 0 gives all arrays one elements kind in V8, and so monomorphic access.
 */
export const NO_ITEMS: Value[] = [undefined];

/** `items` becomes the array, so its index 0 is key 0: normally nil. */
export function newTable(items: Value[] = NO_ITEMS): Table {
  return { meta: undefined, arr: items, hash: null };
}

/** V8 ends the process when an array that is longer than this has to grow. */
export const MOST_ITEMS = 85 * 2 ** 20;

/** Scripts see it as Lua's "not enough memory". */
export function outOfMemory(): never {
  throw new RangeError("Invalid array length");
}

/** The array for a first item. V8 would grow a full one to room for 18, and most lists never have five. */
export function firstItem(value: Value): Value[] {
  const items = [undefined, value, undefined, undefined, undefined];
  items.pop();
  items.pop();
  items.pop();
  return items;
}
