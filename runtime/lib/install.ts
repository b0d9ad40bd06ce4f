import { newTable } from "../core/model/new-table.js";
import type { Library, State } from "../core/model/state.js";
import type { Table, Value } from "../core/model/values.js";
import { defineField, registerField } from "../core/tables/fields.js";
import { noteAddition, rawGet, recordOf } from "../core/tables/table.js";

/** Adds the entries that `table` lacks: what a host or an earlier chunk has put there wins. */
export function addMissing(table: Table, entries: Record<string, Value>): void {
  for (const key in entries) {
    if (rawGet(table, key) !== undefined) continue;
    const field = registerField(key);
    noteAddition(table.hash, field);
    defineField(table, field, entries[key]);
  }
}

export function installGlobals(state: State, entries: Record<string, Value>): void {
  addMissing(state.globals, state.adapt("_G", entries));
}

/** While one table has a shape, plain stores lead others to it, which is much faster than `defineField`. */
const shapes = /* @__PURE__ */ new Map<string, Table>();

/** Makes a library's table, as a global and a loaded module. */
export function installModule(state: State, name: string, entries: Record<string, Value>): Table {
  const adapted = state.adapt(name, entries);
  const shape = `${state.dialect.name} ${name}`;
  if (!shapes.has(shape)) shapes.set(shape, recordOf(adapted));
  const table = newTable();
  for (const key in adapted) table[registerField(key)] = adapted[key];
  state.slot(moduleTables)[name] = table;
  addMissing(state.loaded, { [name]: table });
  addMissing(state.globals, { [name]: table });
  return table;
}

/** The libraries' own tables, whatever becomes of the globals. */
function moduleTables(): Record<string, Table> {
  return {};
}

/** Large functions of a library, which are bundled only for a chunk that may reach them. */
export function modulePart(library: Library, name: string, entries: Record<string, Value>): Library {
  return {
    open(state) {
      state.open(library);
      addMissing(state.slot(moduleTables)[name], state.adapt(name, entries));
    },
  };
}
