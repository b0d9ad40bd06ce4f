import type { State } from "../../core/model/state.js";
import { rawGet, rawSet } from "../../core/tables/table.js";
import type { Table, Value } from "../../core/model/values.js";

/** Libraries open late, when a chunk first names them. A global that the host removed must stay away. */
export function pinGlobal(state: State, key: Value): void {
  state.slot(pinnedGlobals).add(key);
}

function pinnedGlobals(state: State): Set<Value> {
  const keys = new Set<Value>();
  const install = state.install;
  state.install = (library) => preserving(state.globals, [...keys], () => install(library));
  return keys;
}

/** Undoes whatever `body` does to these keys. */
export function preserving(table: Table, keys: readonly Value[], body: () => void): void {
  const values = keys.map((key) => rawGet(table, key));
  body();
  for (let index = 0; index < keys.length; index++) {
    if (rawGet(table, keys[index]) !== values[index]) rawSet(table, keys[index], values[index]);
  }
}
