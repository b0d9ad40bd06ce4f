import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import type { Chunk } from "../runtime/core/chunks/chunk.js";
import { evaluateScript } from "./evaluate.js";
import type { Request, Translator } from "./translator.js";

const MAX_CHUNKS = 512;
const MAX_BYTES = 4 * 1024 * 1024;

export type ChunkSource = (request: Request) => Chunk | Diagnostic;

/** Keeps the chunks that were asked for last, because templates and serialisers load one text many times. */
export function cachingChunks(translate: Translator, runtime: object): ChunkSource {
  const chunks = new Map<string, Chunk>();
  let bytes = 0;
  return (request) => {
    const { dialect, optimize, metered, reflection, fileName, chunkName } = request;
    const name = chunkName === request.bytes ? "" : `${chunkName.length} ${chunkName}`;
    const key = `${dialect.name} ${optimize} ${metered} ${reflection} ${fileName === undefined} ${name};${request.bytes}`;
    let chunk = chunks.get(key);
    if (chunk === undefined) {
      const translation = translate(request);
      if (typeof translation !== "string") return translation;
      chunk = evaluateScript(translation, runtime);
      bytes += key.length;
    }
    chunks.delete(key);
    chunks.set(key, chunk);
    while (chunks.size > MAX_CHUNKS || bytes > MAX_BYTES) {
      const [oldest] = chunks.keys();
      chunks.delete(oldest);
      bytes -= oldest.length;
    }
    return chunk;
  };
}
