import { isScriptFile } from "../compiler/driver/languages.js";

/** What an import of a script asks for. */
export interface Request {
  file: string;
  part: "facade" | "chunk";
}

/** Queries with which bundlers import any file as something other than code. */
const assetQueries = ["raw", "url", "inline", "no-inline"];

export function requestFor(file: string, query: string): Request | undefined {
  const parameters = new URLSearchParams(query);
  if (!isScriptFile(file) || assetQueries.some((name) => parameters.has(name))) return undefined;
  return { file, part: parameters.has("chunk") ? "chunk" : "facade" };
}

/** For a bundler's id or specifier: a path, perhaps with a query. */
export function parseId(id: string): Request | undefined {
  if (id.startsWith("\0")) return undefined;
  const mark = isScriptFile(id) && !/[?&]\w+=[^/]*$/.test(id) ? -1 : id.lastIndexOf("?");
  return mark < 0 ? requestFor(id, "") : requestFor(id.slice(0, mark), id.slice(mark));
}
