import type { State } from "../../core/model/state.js";
import type { Table, Value } from "../../core/model/values.js";
import { rawEntries } from "../../core/tables/entries.js";
import { rawGet } from "../../core/tables/table.js";
import { firstIndex, origins } from "../border/bridge.js";
import { toJs } from "../border/convert.js";
import { copyIn } from "../border/data.js";
import { Marked } from "../border/marked.js";
import { defineData } from "../border/plain.js";
import { isA } from "../border/realms.js";

function store(state: State, source: object, key: unknown, value: unknown): void {
  if (isA(source, Map)) return void (value === undefined ? source.delete(key) : source.set(key, value));
  if (typeof key !== "string" && typeof key !== "number") return;
  const name = Array.isArray(source) && typeof key === "number" ? key - firstIndex(state) : key;
  if (value === undefined) Reflect.deleteProperty(source, name);
  else if (Object.hasOwn(source, name)) Reflect.set(source, name, value);
  else defineData(source, name, value);
}

function copyBack(state: State, table: Table, before: Map<Value, Value>, sources: Map<Value, object>): void {
  const source = sources.get(table)!;
  const exported = (value: Value): unknown => sources.get(value) ?? toJs(state, value);
  const removed = [...before.keys()].filter((key) => rawGet(table, key) === undefined);
  for (const key of removed) store(state, source, exported(key), undefined);
  for (const [key, value] of rawEntries(table)) {
    if (!Object.is(before.get(key), value)) store(state, source, exported(key), exported(value));
  }
  if (!Array.isArray(source) || removed.length === 0) return;
  Reflect.set(source, "length", source.findLastIndex((_, index) => index in source) + 1);
}

/**
 * Calls with the plain data at `positions` copied to real tables. What the call changes in those is then changed in
 * the data, as it would have been without the copy.
 */
export function withTables(
  state: State,
  values: unknown[],
  positions: number[],
  call: (values: unknown[]) => unknown,
): unknown {
  const tables = new Map<object, Table>();
  const lent = positions.map((position) => values[position]);
  copyIn(state, lent, undefined, tables);
  tables.delete(lent);
  const given = values.map((value, position) => {
    const table = positions.includes(position) && tables.get(value as object);
    return table ? new Marked(() => table) : value;
  });
  const sources = new Map<Value, object>([...tables].map(([source, table]) => [table, source]));
  const snapshots = [...tables.values()].map((table) => [table, new Map(rawEntries(table))] as const);
  try {
    const result = call(given);
    const table = origins.get(result as object)?.value as Table | undefined;
    // With a metatable it has become more than the data was.
    return (table?.meta === undefined && sources.get(table)) || result;
  } finally {
    for (const [table, before] of snapshots) copyBack(state, table, before, sources);
  }
}
