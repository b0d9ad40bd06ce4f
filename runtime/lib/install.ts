import { defineField, registerField } from "../core/fields.js";
import type { State } from "../core/state.js";
import { rawGetString, recordOf } from "../core/table.js";
import type { Table, Value } from "../core/values.js";

/** Adds the entries that `table` lacks: what a host or an earlier chunk has put there wins. */
export function addMissing(table: Table, entries: Record<string, Value>): void {
  for (const key in entries) {
    if (rawGetString(table, key) === undefined) defineField(table, registerField(key), entries[key]);
  }
}

export function installGlobals(state: State, entries: Record<string, Value>): void {
  addMissing(state.globals, state.adapt("_G", entries));
}

/** Makes a library's table, as a global and a loaded module. */
export function installModule(state: State, name: string, entries: Record<string, Value>): Table {
  const table = recordOf(state.adapt(name, entries));
  addMissing(state.loaded, { [name]: table });
  addMissing(state.globals, { [name]: table });
  return table;
}
