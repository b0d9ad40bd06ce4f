import type { Chunk } from "../runtime/core/chunks/chunk.js";

/**
 * A Node without `registerHooks` loads a script in one way for `import` and in another for `require`. Both must get
 * the same chunk, or the script would run twice. So the first one is kept in a global map, by its URL.
 */
const key = "moonlift.chunks";
const mapExpression = `(globalThis[Symbol.for("${key}")] ??= new Map())`;

export function sharedChunks(): Map<string, Chunk> {
  return ((globalThis as Record<symbol, Map<string, Chunk>>)[Symbol.for(key)] ??= new Map());
}

/** A module that exports the chunk that is kept for `url`, which is that of `ownUrl` if there was none. */
export function sharingModule(url: string, ownUrl: string): string {
  const name = JSON.stringify(url);
  return `import chunk from ${JSON.stringify(ownUrl)};
    const chunks = ${mapExpression};
    if (!chunks.has(${name})) chunks.set(${name}, chunk);
    export default chunks.get(${name});`;
}

/** The URL of a module whose export is that chunk from the time that `fillStandIns` is called. */
export function standInFor(url: string): string {
  const source = `let chunk;
    export { chunk as default };
    const fill = () => (chunk = ${mapExpression}.get(${JSON.stringify(url)}));
    if (!fill()) (${mapExpression}.waiting ??= []).push(fill);`;
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

export function fillStandIns(): void {
  for (const fill of (sharedChunks() as { waiting?: (() => void)[] }).waiting?.splice(0) ?? []) fill();
}
