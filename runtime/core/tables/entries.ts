import { Cursor } from "./traversal.js";
import type { Table, Value } from "../model/values.js";

export type Entry = [key: Value, value: Value];

/** A copy of what a table holds, in the order of `next`. No metamethod runs. */
export function rawEntries(table: Table): Entry[] {
  const entries: Entry[] = [];
  const cursor = new Cursor(table);
  for (let key; (key = cursor.next()) !== undefined;) entries.push([key, cursor.value]);
  return entries;
}

/** The same one at a time, for a walk that may stop early or change the table. */
export function* liveEntries(table: Table): Generator<Entry> {
  const cursor = new Cursor(table);
  for (let key; (key = cursor.next()) !== undefined;) yield [key, cursor.value];
}
