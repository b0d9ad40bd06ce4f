import { current } from "../../core/model/current.js";
import { NO_ITEMS } from "../../core/model/new-table.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import { isTable, type Result, type Table, type Value } from "../../core/model/values.js";
import { argumentTypeError, checkTable, libraryError } from "../../core/operations/arguments.js";
import { setField } from "../../core/operations/storing.js";
import { heirsOf, startTracing } from "../../core/tables/classes.js";
import { watchIndexer } from "../../core/tables/fields.js";
import { SHARED } from "../../core/tables/lineage.js";
import { linkMetatable } from "../../core/tables/metatables.js";
import { watchFinalizer } from "../garbage/finalizers.js";
import { applyWeakness } from "../garbage/weak-tables.js";
import { installGlobals } from "../install.js";

export function luaSetmetatable(site: Site, subject?: Value, meta?: Value): Table {
  const isPlain = isTable(meta) && meta.$__mode === undefined && meta.$__gc === undefined;
  if (!isPlain || !isTable(subject) || (subject.meta !== undefined && subject.meta.hash !== SHARED)) {
    return replaceMetatable(site, subject, meta, arguments.length);
  }
  linkMetatable(subject, meta);
  current.state.latestSubject = subject;
  return subject;
}

/** The `{ __index = parent }` in a call of `callee`. If that is `setmetatable`, one table can stand in for them all. */
export function inheriting(callee: Value, parent: Value): Table {
  const shared = callee === luaSetmetatable ? heirsOf(parent)?.meta : undefined;
  return shared ?? { meta: undefined, arr: NO_ITEMS, hash: null, $__index: watchIndexer(parent) };
}

/** Code of format 1 sets `meta` by itself where it is about to call this. It never is. */
export function formerSetmetatable(): void {}

/**
 * `meta.__mode = mode`. A metatable does not know its tables, so this reaches only the two that are usual:
 * the one that was given a metatable last, and a table that is its own.
 */
export function setMode(site: Site, meta: Value, mode: Value): Result {
  const result = setField(site, meta, "$__mode", mode);
  for (const table of [current.state.latestSubject, meta]) {
    if (isTable(table) && isTable(meta) && table.meta === meta) applyWeakness(table, meta.$__mode);
  }
  return result;
}

function replaceMetatable(site: Site, subject: Value, meta: Value, given: number): Table {
  const table = checkTable(site, subject, 1, "setmetatable", given);
  const checked = checkMetatable(site, meta, "setmetatable", given);
  if (table.meta?.$__metatable !== undefined) libraryError(site, "cannot change a protected metatable");
  attachMetatable(table, checked);
  return table;
}

export function checkMetatable(site: Site, meta: Value, name: string, given: number): Table | undefined {
  if (isTable(meta) || (meta === undefined && given > 2)) return meta;
  argumentTypeError(site, meta, 2, name, given, "nil or table");
}

export function attachMetatable(table: Table, meta: Table | undefined): void {
  linkMetatable(table, meta);
  applyWeakness(table, meta?.$__mode);
  if (meta?.$__gc !== undefined && current.state.dialect.tableMetamethods) watchFinalizer(table);
}

/** Apart from the base library, because weak tables and finalizers come with it. */
export const metatableLibrary: Library = {
  open(state) {
    startTracing();
    installGlobals(state, { setmetatable: luaSetmetatable });
  },
};
