import { checkString, libraryError } from "../runtime/core/operations/arguments.js";
import { coerceToString } from "../runtime/core/operations/concat.js";
import { current } from "../runtime/core/model/current.js";
import { getIndex } from "../runtime/core/operations/indexing.js";
import { noResults, results } from "../runtime/core/calls/results.js";
import { NATIVE, type Site } from "../runtime/core/model/sites.js";
import type { Result, Value } from "../runtime/core/model/values.js";
import { modules } from "../runtime/lib/package/require.js";
import { searchPath } from "../runtime/lib/package/search-path.js";
import { loadFile } from "./files.js";

function search(site: Site, name: string, key: "path" | "cpath"): { file: string } | string {
  const path = coerceToString(getIndex(NATIVE, current.state.slot(modules).table, key) as Value);
  if (path === undefined) libraryError(site, `'package.${key}' must be a string`);
  return searchPath(name.replaceAll(".", "/"), path);
}

export function searchFiles(site: Site, module?: Value): Result {
  const name = module as string;
  const found = search(site, name, "path");
  if (typeof found === "string") return found;
  const main = loadFile(found.file, "bt");
  if (typeof main !== "string") return results(site, [main, found.file]);
  libraryError(site, `error loading module '${name}' from file '${found.file}':\n\t${main}`);
}

/** C modules cannot be loaded. They are looked for so that the message tells which file was passed over. */
export function searchNative(site: Site, module?: Value): string {
  const found = search(site, checkString(site, module, 1, "?", arguments.length), "cpath");
  return typeof found === "string" ? found : `file '${found.file}' is a C module, which Moonlift cannot load`;
}

export function searchNativeRoot(site: Site, module?: Value): Result {
  const [root, ...rest] = checkString(site, module, 1, "?", arguments.length).split(".");
  return rest.length === 0 ? noResults(site) : searchNative(site, root);
}
