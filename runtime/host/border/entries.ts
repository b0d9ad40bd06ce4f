import { rawLength } from "../../core/tables/array-part.js";
import { callable } from "../../core/calls/calls.js";
import { type Entry, rawEntries } from "../../core/tables/entries.js";
import { spend } from "../../core/model/meter.js";
import { allValues } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { rawGet } from "../../core/tables/table.js";
import { Cursor } from "../../core/tables/traversal.js";
import { isTable, type Table, type Userdata, type Value, type Values } from "../../core/model/values.js";
import { firstIndex } from "./bridge.js";
import { guarded } from "./script-functions.js";

/** What `pairs` would give. */
export function entriesOf(state: State, subject: Table | Userdata): Entry[] {
  const handler = subject.meta?.$__pairs;
  if (handler === undefined) return isTable(subject) ? rawEntries(subject) : [];
  const call = (callee: Value, ...values: Value[]): readonly Value[] =>
    allValues(callable(NATIVE, callee)(WANTS_ALL, ...values) as Values);
  return guarded(state, () => {
    const entries: Entry[] = [];
    const [step, invariant, first] = call(handler, subject);
    for (let key = first, value; ; entries.push([key, value])) {
      spend(1);
      [key, value] = call(step, invariant, key);
      if (key === undefined) return entries;
    }
  });
}

export function sequenceLength(state: State, table: Table): number {
  const first = firstIndex(state);
  return rawGet(table, first) === undefined ? 0 : rawLength(table) + 1 - first;
}

/**
 * Whether its keys are exactly those of a list. A table that `wasList` may be empty or have holes, and its
 * array is not searched again, so that reading `game.enemies` in a loop costs O(1).
 */
export function isSequence(state: State, table: Table, wasList: boolean): boolean {
  const first = firstIndex(state);
  const cursor = new Cursor(table);
  if (wasList) {
    cursor.index = table.arr.length;
    if (table.arr[first - 1] === undefined && cursor.next() === undefined) return true;
    return isSequence(state, table, false);
  }
  if (rawGet(table, first) === undefined) return false;
  let count = 0;
  let last = first;
  for (let key; (key = cursor.next()) !== undefined; count++) {
    if (!Number.isInteger(key) || (key as number) < first) return false;
    last = Math.max(last, key as number);
  }
  return count === last + 1 - first;
}
