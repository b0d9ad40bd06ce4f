import type { State } from "../../core/model/state.js";
import { rawSet } from "../../core/tables/table.js";
import { newTable } from "../../core/model/new-table.js";
import type { Table, Value } from "../../core/model/values.js";
import { cached, firstIndex, origins } from "./bridge.js";
import { importToken, toLua } from "./convert.js";
import { HostObject } from "./host-object.js";
import { Marked } from "./marked.js";

/** In a script, a value that comes back to JavaScript as `null`. */
export const NULL: Marked<null> = /* @__PURE__ */ new Marked((state) => importToken(state, null));

/** Several results of a host function: `return multiple(undefined, "not found")`. */
export function multiple<First>(...values: [first?: First, ...rest: unknown[]]): Marked<First> {
  return new Marked((state) => toLua(state, values[0]), values);
}

/** `object`, for a script that may not change it, nor the objects that it first reaches through it. */
export function readOnly<Data extends object>(object: Data | Marked<Data>): Marked<Data> {
  return new Marked((state) => {
    const value = toLua(state, object);
    if (value instanceof HostObject) value.isReadOnly = true;
    return value;
  });
}

/** A deep copy of arrays, plain objects and Maps as real tables, made when it enters a script. */
export function asTable<Data extends object>(data: Data): Marked<Data> {
  return new Marked((state) => copyIn(state, data));
}

function copyIn(state: State, data: object): Value {
  const tables = new Map<object, Table>();
  const copy = (value: unknown): Value =>
    isData(state, value) ? cached(tables, value, newTable) : toLua(state, value);
  const root = copy(data);
  // A Map's iterator also visits the entries that are added on the way, so depth needs no recursion.
  for (const [source, table] of tables) {
    if (Array.isArray(source)) {
      source.forEach((item, index) => rawSet(table, index + firstIndex(state), copy(item)));
      continue;
    }
    for (const [key, item] of source instanceof Map ? source : Object.entries(source)) {
      if (key != null && key === key) rawSet(table, copy(key), copy(item));
    }
  }
  return root;
}

function isData(state: State, value: unknown): value is object {
  if (typeof value !== "object" || value === null || origins.get(value)?.state === state) return false;
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || value instanceof Map || prototype === null || prototype === Object.prototype;
}
