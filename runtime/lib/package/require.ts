import { callable, withoutYield } from "../../core/calls/calls.js";
import { runtimeError } from "../../core/calls/errors.js";
import { allValues, results } from "../../core/calls/results.js";
import { instantiate } from "../../core/chunks/chunk.js";
import { current } from "../../core/model/current.js";
import { allocate, spend } from "../../core/model/meter.js";
import { newTable } from "../../core/model/new-table.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { directSite, NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import {
  isTable,
  isTruthy,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
} from "../../core/model/values.js";
import { checkString } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { getIndex } from "../../core/operations/indexing.js";
import { setIndex } from "../../core/operations/storing.js";
import { rawGet } from "../../core/tables/table.js";
import { giveTurn, namesakes } from "./namesakes.js";

export interface Modules {
  /** The `package` table, whatever becomes of the global. */
  table: Table;
  preload: Table;
  /** The field of `package` that lists the searchers. */
  searchersKey: string;
  /** Whether a loader is also given what its searcher found, such as a file name. */
  passesData: boolean;
  /** Makers of the modules that are given only when no searcher finds the name. */
  fallbacks: Map<string, () => Table>;
  /** Looks for a Lua file, in a state that can compile. */
  searchFiles?: LuaFunction;
}

/** The key of `state.slot`. */
export function modules(): Modules {
  return {
    table: newTable(),
    preload: newTable(),
    searchersKey: "searchers",
    passesData: true,
    fallbacks: new Map(),
  };
}

export function luaRequire(site: Site, module?: Value): Result {
  const name = checkString(site, module, 1, "require", arguments.length);
  const turns = current.state.slot(namesakes);
  if (turns.isContested) giveTurn(current.state, directSite(site), turns.chunk);
  const loaded = getIndex(NATIVE, current.state.loaded, name) as Value;
  if (isTruthy(loaded)) return loaded;
  return withoutYield(site, loadModule, name);
}

function* loadModule(inner: Site, site: Site, name: string): Resumable {
  const direct = directSite(site);
  const { state } = current;
  const { table, searchersKey, passesData, fallbacks } = state.slot(modules);
  const searchers = getIndex(NATIVE, table, searchersKey);
  if (!isTable(searchers)) runtimeError(direct, `'package.${searchersKey}' must be a table`);
  const caller = state.slot(namesakes).chunk;
  let reasons = "";
  for (let index = 1, searcher; (searcher = rawGet(searchers, index)) !== undefined; index++) {
    spend(1);
    const [loader, data] = allValues(yield callable(NATIVE, searcher)(inner | WANTS_ALL, name));
    if (typeof loader === "function") {
      const value = (yield passesData ? loader(inner, name, data) : loader(inner, name)) as Value;
      giveTurn(state, direct, caller);
      const module = value ?? (getIndex(NATIVE, state.loaded, name) as Value) ?? true;
      setIndex(NATIVE, state.loaded, name, module);
      return results(site, [module, data]);
    }
    const reason = coerceToString(loader);
    if (reason === undefined) continue;
    allocate(reason.length);
    reasons += `\n\t${reason}`;
  }
  const fallback = fallbacks.get(name)?.() ?? runtimeError(direct, `module '${name}' not found:${reasons}`);
  setIndex(NATIVE, state.loaded, name, fallback);
  return fallback;
}

export function searchPreloaded(site: Site, module?: Value): Result {
  const name = checkString(site, module, 1, "?", arguments.length);
  allocate(name.length);
  const loader = getIndex(NATIVE, current.state.slot(modules).preload, name) as Value;
  return loader === undefined ? `no field package.preload['${name}']` : results(site, [loader, ":preload:"]);
}

/** What was resolved when the program was built comes before any file. */
export function searchLua(site: Site, module?: Value): Result {
  const name = checkString(site, module, 1, "?", arguments.length);
  const { state } = current;
  const chunk = state.bundled.get(name);
  if (chunk !== undefined) return results(site, [instantiate(state, chunk), chunk.definition.name.slice(1)]);
  allocate(name.length);
  const { searchFiles } = state.slot(modules);
  return searchFiles ? searchFiles(site, name) : `no module '${name}' was built into this program`;
}
