import { isScriptFile, languages } from "../compiler/driver/languages.js";
import type { Script } from "../linker/linker.js";

/** What an import of a script asks for. */
export interface Request extends Script {
  part: "facade" | "chunk";
}

/** Bundlers test this natively, and so call the plugin for scripts alone. */
export const scriptIds = new RegExp(
  `(${languages.map(({ extension }) => `\\${extension}`).join("|")})($|\\?)`,
  "i",
);

/** Queries with which bundlers import any file as something other than its own code. */
const assetQueries = ["raw", "url", "inline", "no-inline", "worker", "sharedworker"];

export function chunkQuery({ isTolerated }: Script): string {
  return isTolerated ? "?chunk&optional" : "?chunk";
}

export function requestFor(file: string, query: string): Request | undefined {
  const parameters = new URLSearchParams(query);
  if (!isScriptFile(file) || assetQueries.some((name) => parameters.has(name))) return undefined;
  return {
    file,
    part: parameters.has("chunk") ? "chunk" : "facade",
    isTolerated: parameters.has("optional"),
  };
}

/** For a bundler's id or specifier: a path, perhaps with a query. */
export function parseId(id: string): Request | undefined {
  if (id.startsWith("\0")) return undefined;
  const mark = isScriptFile(id) && !/[?&]\w+=[^/]*$/.test(id) ? -1 : id.lastIndexOf("?");
  return mark < 0 ? requestFor(id, "") : requestFor(id.slice(0, mark), id.slice(mark));
}
