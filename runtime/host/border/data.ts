import { allocate } from "../../core/model/meter.js";
import { newTable } from "../../core/model/new-table.js";
import type { State } from "../../core/model/state.js";
import { rawSet, TABLE_BYTES } from "../../core/tables/table.js";
import type { Table, Value } from "../../core/model/values.js";
import { cached, firstIndex, origins } from "./bridge.js";
import { toLua } from "./convert.js";
import { isA, isRootPrototype } from "./realms.js";

/** A deep copy of arrays, plain objects and Maps as tables. With `protect`, nothing in it can be changed. */
export function copyIn(
  state: State,
  data: unknown,
  protect?: (table: Table) => void,
  tables: Map<object, Table> = new Map(),
): Value {
  const copy = (value: unknown): Value =>
    isData(state, value) ? cached(tables, value, newTable) : toLua(state, value, protect !== undefined);
  const root = copy(data);
  // A Map's iterator also visits the entries that are added on the way, so depth needs no recursion.
  for (const [source, table] of tables) {
    allocate(TABLE_BYTES);
    if (Array.isArray(source)) {
      source.forEach((item, index) => rawSet(table, index + firstIndex(state), copy(item)));
    } else {
      for (const [key, item] of isA(source, Map) ? source : Object.entries(source)) {
        if (key != null && key === key) rawSet(table, copy(key), copy(item));
      }
    }
    protect?.(table);
  }
  return root;
}

function isData(state: State, value: unknown): value is object {
  if (typeof value !== "object" || value === null || origins.get(value)?.state === state) return false;
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || isA(value, Map) || prototype === null || isRootPrototype(prototype);
}
