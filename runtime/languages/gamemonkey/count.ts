/** Scripts call `tableCount` on every turn of a loop, because the reference keeps a counter. So it must not walk. */
import { clearWatchers, rawLength } from "../../core/tables/array-part.js";
import { current } from "../../core/model/current.js";
import { fieldsOf } from "../../core/tables/field-list.js";
import { Hash } from "../../core/tables/hash.js";
import { spend } from "../../core/model/meter.js";
import { rawGet } from "../../core/tables/table.js";
import { itemAfter } from "../../core/tables/traversal.js";
import type { KeyStore, Table, Value } from "../../core/model/values.js";

/** A shorter array is counted faster than it is looked up. */
const LONG_ARRAY = 32;

/** A stretch of an array that is known to have no nil: all of a list, a stack or a queue. */
class Run {
  from = 0;
  to = 0;

  noteCleared(index: number): void {
    if (index < this.from || index >= this.to) return;
    if (index === this.from) this.from++;
    else this.to = index;
  }
}

export function countEntries(table: Table): number {
  // This drops the nils at the end of the array, which a stack leaves.
  rawLength(table);
  return countItems(table) + countFields(table) + (table.hash === null ? 0 : countStored(table.hash));
}

function countItems(table: Table): number {
  const { arr } = table;
  const run = runOf(arr);
  const first = itemAfter(table, -1);
  if (run.from !== first) run.from = run.to = first;
  const known = run.to;
  while (run.to < arr.length && arr[run.to] !== undefined) run.to++;
  let count = run.to - first;
  for (let index = run.to; index < arr.length; index++) if (arr[index] !== undefined) count++;
  if (arr.length > known) spend((arr.length - known) >> 4);
  return count;
}

function runOf(arr: Value[]): Run {
  // Lua's code and table library clear items without a word.
  if (arr.length <= LONG_ARRAY || rawGet(current.state.loaded, "_G") !== undefined) return new Run();
  if (!clearWatchers.has(arr)) clearWatchers.set(arr, new Run());
  return clearWatchers.get(arr) as Run;
}

function countFields(table: Table): number {
  const fields = fieldsOf(table);
  let count = 0;
  for (const field of fields) if (table[field] !== undefined) count++;
  spend(fields.length >> 2);
  return count;
}

function countStored(store: KeyStore): number {
  if (store instanceof Hash) return store.live;
  let count = 0;
  for (let slot = store.first; slot < store.end; slot++) if (store.valueAt(slot) !== undefined) count++;
  spend(store.end >> 2);
  return count;
}
