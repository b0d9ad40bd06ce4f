/** Scripts call `tableCount` on every turn of a loop, because the reference keeps a counter. So it must not walk. */
import { filledBelow, rawLength } from "../core/array-part.js";
import { current } from "../core/current.js";
import { Hash, type KeyStore } from "../core/hash.js";
import { spend } from "../core/meter.js";
import { rawGet } from "../core/table.js";
import type { Field, Table, Value } from "../core/values.js";

/** A shorter array is counted faster than it is looked up. */
const LONG_ARRAY = 32;

export function countEntries(table: Table): number {
  // This drops the nils at the end of the array, which a stack leaves.
  rawLength(table);
  return countItems(table.arr) + countFields(table) + (table.hash === null ? 0 : countStored(table.hash));
}

function countItems(arr: Value[]): number {
  // Lua's code and table library clear items without telling `filledBelow`.
  const remembers = arr.length > LONG_ARRAY && rawGet(current.state.loaded, "_G") === undefined;
  const known = (remembers && filledBelow.get(arr)) || 1;
  let index = known;
  while (index < arr.length && arr[index] !== undefined) index++;
  if (remembers && index > known) filledBelow.set(arr, index);
  let count = arr[0] === undefined ? index - 1 : index;
  for (; index < arr.length; index++) if (arr[index] !== undefined) count++;
  spend((index - known) >> 4);
  return count;
}

function countFields(table: Table): number {
  const properties = Object.keys(table);
  let count = 0;
  for (const name of properties) if (name[0] === "$" && table[name as Field] !== undefined) count++;
  spend(properties.length >> 2);
  return count;
}

function countStored(store: KeyStore): number {
  if (store instanceof Hash) return store.live;
  let count = 0;
  for (let slot = store.first; slot < store.end; slot++) if (store.valueAt(slot) !== undefined) count++;
  spend(store.end >> 2);
  return count;
}
