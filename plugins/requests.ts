import type { Script } from "../linker/linker.js";
import { ScriptNames } from "../linker/script-names.js";

/** What an import of a script asks for. */
export interface Request extends Script {
  part: "facade" | "chunk";
}

const byExtension = new ScriptNames();

/** Bundlers test this natively, and so call the plugin for scripts alone. */
export const scriptIds = byExtension.ids;

/** Queries with which bundlers import any file as something other than its own code. */
const assetQueries = ["raw", "url", "inline", "no-inline", "worker", "sharedworker"];

export function chunkQuery({ isTolerated }: Script): string {
  return isTolerated ? "?chunk&optional" : "?chunk";
}

export function requestFor(file: string, query: string, names = byExtension): Request | undefined {
  const parameters = new URLSearchParams(query);
  if (!names.has(file) || assetQueries.some((name) => parameters.has(name))) return undefined;
  return {
    file,
    part: parameters.has("chunk") ? "chunk" : "facade",
    isTolerated: parameters.has("optional"),
  };
}

/** For a bundler's id or specifier: a path, perhaps with a query. */
export function parseId(id: string, names = byExtension): Request | undefined {
  if (id.startsWith("\0")) return undefined;
  // A folder's name may hold a `?`, and a query may end like a script, as in `?from=a.lua`.
  const isPathAlone = names.has(id) && !/[?&]\w+=[^/]*$/.test(id);
  const mark = isPathAlone ? -1 : id.lastIndexOf("?");
  return mark < 0 ? requestFor(id, "", names) : requestFor(id.slice(0, mark), id.slice(mark), names);
}
