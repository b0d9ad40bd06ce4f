import { current } from "../../core/model/current.js";
import type { MainBody } from "../../core/model/definition.js";
import { rawEntries } from "../../core/tables/entries.js";
import { firstValue } from "../../core/calls/results.js";
import { isTable, type LuaFunction, type Table, type Value } from "../../core/model/values.js";

/** What a table held at one moment. */
export interface Copy {
  meta: Table | undefined;
  entries: Map<Value, Value>;
}

export type Snapshot = Map<Table, Copy>;

/** By main function: its tables as its top level left them. That tells an edit from the program's own change. */
export const initialTables: WeakMap<LuaFunction, Snapshot> = /* @__PURE__ */ new WeakMap();

export function copyOf(table: Table): Copy {
  return { meta: table.meta, entries: new Map(rawEntries(table)) };
}

/** All tables that `roots` lead to, but for those behind closures and coroutines. */
export function takeSnapshot(roots: Value[]): Snapshot {
  const snapshot: Snapshot = new Map();
  const visit = (value: Value): void => {
    if (isTable(value) && !snapshot.has(value)) snapshot.set(value, copyOf(value));
  };
  roots.forEach(visit);
  // A Map's iterator also visits the entries that are added on the way, so depth needs no recursion.
  for (const { meta, entries } of snapshot.values()) {
    visit(meta);
    for (const entry of entries) entry.forEach(visit);
  }
  return snapshot;
}

export interface Variable {
  value: Value;
  isAssigned: boolean;
  cell: { value: Value } | undefined;
}

/** The top-level variables that the functions of a chunk share, as far as it lists them. */
export function variablesOf(main: LuaFunction | undefined): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const [name, stored, isAssigned] of main?.variables?.() ?? []) {
    const cell = initialTables.has(main!) ? (stored as Variable["cell"]) : undefined;
    variables.set(name, { value: cell ? cell.value : (stored as Value), isAssigned, cell });
  }
  return variables;
}

export function valuesOf(main: LuaFunction | undefined): Value[] {
  return [main?.result, ...[...variablesOf(main).values()].map(({ value }) => value)];
}

/** The main function of a chunk that was compiled as `reloadable`. */
export function reloadableMain(body: MainBody): MainBody {
  return function* (site, main, varargs) {
    initialTables.set(main, new Map());
    const result = yield yield* body(site, main, varargs);
    main.result = firstValue(result);
    initialTables.set(main, takeSnapshot([current.state.globals, ...valuesOf(main)]));
    return result;
  };
}
