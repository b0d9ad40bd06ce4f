/** What the JavaScript module of a compiled file calls. */
import type { Chunk } from "../../../core/chunks/chunk.js";
import { NATIVE } from "../../../core/model/sites.js";
import { defaultStateOf, evaluateOnce } from "../../../host/modules/default-state.js";
import { contain } from "../operations/errors.js";
import { inState } from "./crossing.js";
import { functionNamed, globalsView } from "./views.js";

/**
 * Runs `chunk` once in the default context, and gives the globals of that. In a program that has no host, an error
 * is only reported, so that the scheduled calls go on as they do under `moonlift run`.
 */
export function importChunk(chunk: Chunk): unknown {
  const state = defaultStateOf(chunk.definition.dialect);
  const run = (): unknown => evaluateOnce(state, chunk);
  inState(state, state.exportError ? run : () => contain(NATIVE, run));
  return state.slot(globalsView);
}

export function exportOf(chunk: Chunk, name: string): unknown {
  return functionNamed(defaultStateOf(chunk.definition.dialect), name);
}
