import { environmentVariable } from "#platform";
import { withoutYield } from "../../../core/calls/calls.js";
import { instantiate } from "../../../core/chunks/chunk.js";
import { current } from "../../../core/model/current.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import type { Library, State } from "../../../core/model/state.js";
import type { Resumable } from "../../../core/model/suspension.js";
import {
  isTable,
  isTruthy,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
} from "../../../core/model/values.js";
import { checkString, libraryError } from "../../../core/operations/arguments.js";
import { coerceToString } from "../../../core/operations/concat.js";
import { getIndex } from "../../../core/operations/indexing.js";
import { rawGet, rawSetString } from "../../../core/tables/table.js";
import { addMissing } from "../../../lib/install.js";
import { modules } from "../../../lib/package/require.js";
import { setIndex } from "../operations/access.js";

/** The key of `state.slot`. A state that can compile gives a file's main function, or a message. */
export function fileLoader(): { load?: (name: string) => LuaFunction | string } {
  return {};
}

/** What `--path` has added comes first. */
function searchPath(state: State): string {
  const own = coerceToString(getIndex(NATIVE, state.globals, "LUA_PATH") as Value);
  const added = coerceToString(rawGet(state.slot(modules).table, "path")) ?? "";
  return added + (own ?? (state.sandboxed ? undefined : environmentVariable("LUA_PATH")) ?? "?;?.lua");
}

/** What was resolved when the program was built comes before any file. */
function findLoader(site: Site, state: State, name: string): LuaFunction {
  const chunk = state.bundled.get(name);
  if (chunk !== undefined) return instantiate(state, chunk);
  const [{ load }, path] = [state.slot(fileLoader), searchPath(state)];
  for (const template of load ? path.split(";") : []) {
    const found = load!(template.split("?").join(name));
    if (typeof found === "function") return found;
    if (!/^cannot (open|read) /.test(found))
      libraryError(site, `error loading package \`${name}' (${found})`);
  }
  return (
    state.slot(modules).fallbacks.get(name) ??
    libraryError(site, `could not load package \`${name}' from path \`${path}'`)
  );
}

function* loadModule(inner: Site, site: Site, name: string, loaded: Table): Resumable {
  const { state } = current;
  const loader = findLoader(site, state, name);
  const outer = getIndex(NATIVE, state.globals, "_REQUIREDNAME") as Value;
  setIndex(NATIVE, state.globals, "_REQUIREDNAME", name);
  const module = ((yield loader(inner)) as Value) ?? true;
  setIndex(NATIVE, state.globals, "_REQUIREDNAME", outer);
  rawSetString(loaded, name, module);
  return module;
}

function require(site: Site, module?: Value): Result {
  const name = checkString(site, module, 1, "require", arguments.length);
  const loaded = getIndex(NATIVE, current.state.globals, "_LOADED");
  if (!isTable(loaded)) libraryError(site, "`_LOADED' is not a table");
  const known = rawGet(loaded, name);
  return isTruthy(known) ? known : withoutYield(site, loadModule, name, loaded);
}

export const requireLibrary: Library = {
  open: (state) => addMissing(state.globals, { require, _LOADED: state.loaded }),
};
