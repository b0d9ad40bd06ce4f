import type { Translator } from "../../dynamic/translator.js";
import type { DiskCache } from "./disk-cache.js";

/** Shorter text from `load` is seldom the same twice, and is quicker to compile than to store. */
const SHORTEST_TEXT = 64 * 1024;

/** Keeps what `translate` gives on disk. */
export function cachingOnDisk(translate: Translator, cache: DiskCache): Translator {
  return (request) => {
    const { bytes, chunkName, fileName, dialect, optimize, metered, reflection } = request;
    if (fileName === undefined && bytes.length < SHORTEST_TEXT) return translate(request);
    const settings = JSON.stringify([
      chunkName,
      fileName,
      dialect.name,
      dialect.blockComments,
      optimize,
      metered,
      reflection,
    ]);
    const entry = cache(settings, Buffer.from(bytes, "latin1"));
    const cached = entry.read();
    if (cached !== undefined) return cached.toString();
    const translation = translate(request);
    if (typeof translation === "string") entry.write(Buffer.from(translation));
    return translation;
  };
}
