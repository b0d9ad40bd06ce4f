import type { Chunk } from "../runtime/core/chunks/chunk.js";
import type { ChunkDefinition } from "../runtime/core/model/definition.js";
import type { Library } from "../runtime/core/model/state.js";
import { forgetScript, rememberScript, scriptUrl } from "../runtime/lib/stack/scripts.js";
import { passingMainsLibrary } from "./passing-mains.js";
import { transientChunk } from "./transient.js";

let lastScript = 0;

/**
 * Makes a chunk of the code that `compileScript` gives, with the `runtime` entry of its language. It opens
 * `libraries` in each state that loads it.
 */
export function evaluateScript(
  code: string,
  runtime: object,
  libraries?: (definition: ChunkDefinition) => Library[],
): Chunk {
  const script = ++lastScript;
  // The arrow puts `anchor` in the scope of every closure of the chunk, so it lives as long as any of them.
  const body = `"use strict"; anchor.self = () => anchor;\n${code}\n//# sourceURL=${scriptUrl(script)}`;
  const anchor = {};
  const definition = new Function("runtime", "anchor", body)(runtime, anchor) as ChunkDefinition;
  definition.libraries = [passingMainsLibrary, ...(libraries?.(definition) ?? [])];
  const chunk = transientChunk(definition, anchor, forgetScript.bind(undefined, script));
  rememberScript(script, code, chunk.sites);
  return chunk;
}
