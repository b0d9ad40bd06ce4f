import { detached } from "../platform/own-slice.js";

const MAX_ENTRIES = 1024;
const MAX_KEY_LENGTH = 1024;

/** Stores what `key` compiled to and returns it. The cache is shared by all states, so it stays small. */
export function remember<Compiled>(cache: Map<string, Compiled>, key: string, compiled: Compiled): Compiled {
  if (cache.size === MAX_ENTRIES) cache.clear();
  if (key.length <= MAX_KEY_LENGTH) cache.set(key, compiled);
  return compiled;
}

/** Compiles and remembers a copy of `text`, which may be a slice that keeps a large string alive. */
export function compileInto<Compiled>(
  cache: Map<string, Compiled>,
  text: string,
  compile: (text: string) => Compiled,
): Compiled {
  const key = detached(text, Infinity);
  return remember(cache, key, compile(key));
}
