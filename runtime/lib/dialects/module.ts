import { withoutYield } from "../../core/calls/calls.js";
import { noResults } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { newTable } from "../../core/model/new-table.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import { isTable, type Result, type Table, type Value } from "../../core/model/values.js";
import { checkString, checkTable, libraryError } from "../../core/operations/arguments.js";
import { getIndex } from "../../core/operations/indexing.js";
import { setIndex } from "../../core/operations/storing.js";
import { exposedMetatable, linkMetatable } from "../../core/tables/metatables.js";
import { rawGet, rawSet } from "../../core/tables/table.js";
import { functionAtLevel } from "./levels.js";

export function module(site: Site, given?: Value, ...options: Value[]): Result {
  const name = checkString(site, given, 1, "module", arguments.length);
  const caller = functionAtLevel(site, 1) ?? libraryError(site, "'module' not called from a Lua function");
  const { loaded } = current.state;
  const existing = rawGet(loaded, name);
  const table = isTable(existing) ? existing : globalTableAt(site, name);
  rawSet(loaded, name, table);
  if (getIndex(NATIVE, table, "_NAME") === undefined) {
    const fields = { _M: table, _NAME: name, _PACKAGE: name.slice(0, name.lastIndexOf(".") + 1) };
    for (const [key, value] of Object.entries(fields)) setIndex(NATIVE, table, key, value);
  }
  caller.env = table;
  return withoutYield(site, applyOptions, table, options);
}

function* applyOptions(inner: Site, site: Site, table: Table, options: Value[]): Resumable {
  // `module(...)` also passes on the file name that Lua 5.2 gives a loader.
  for (const option of options) if (typeof option === "function") yield option(inner, table);
  return current.state.dialect.functionEnvironments ? noResults(site) : table;
}

/** The table at a dotted path from the globals, with any missing step made. */
function globalTableAt(site: Site, path: string): Table {
  let table = current.state.globals;
  for (const key of path.split(".")) {
    let step = rawGet(table, key);
    if (step === undefined) setIndex(NATIVE, table, key, (step = newTable()));
    table = isTable(step) ? step : libraryError(site, `name conflict for module '${path}'`);
  }
  return table;
}

export function seeall(site: Site, subject?: Value): Result {
  const table = checkTable(site, subject, 1, "package.seeall", arguments.length);
  if (exposedMetatable(table) === undefined) linkMetatable(table, newTable());
  rawSet(exposedMetatable(table)!, "__index", current.state.globals);
  return noResults(site);
}
