import { callable } from "../../core/calls/calls.js";
import type { Chunk } from "../../core/chunks/chunk.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { origins } from "../border/bridge.js";
import { connectHost } from "../border/connect.js";
import { toJs } from "../border/convert.js";
import { defaultStateOf, evaluateOnce } from "./default-state.js";
import { guarded, isMethod } from "../border/script-functions.js";

/** What the JavaScript module of a compiled file calls. */

export function connectedDefaultState(chunk: Chunk): State {
  const state = defaultStateOf(chunk.definition.dialect);
  connectHost(state);
  return state;
}

/** What `chunk` requires by constant names, and what those do in turn, each with such a name. */
export function requiredBy(chunk: Chunk): Map<Chunk, string> {
  const reached = new Map<Chunk, string>();
  const visit = ({ definition }: Chunk): void => {
    for (const [name, module] of Object.entries(definition.modules?.() ?? {})) {
      if (!reached.has(module)) reached.set(module, name);
    }
  };
  visit(chunk);
  for (const module of reached.keys()) visit(module);
  return reached;
}

/** The `...` of a module that leads back to itself: the name that it is required by, as `require` would pass. */
export function nameInCycle(chunk: Chunk): string[] {
  const name = requiredBy(chunk).get(chunk);
  return name === undefined ? [] : [name];
}

function resultOf(state: State, chunk: Chunk): Value {
  return state.imported.get(chunk) ?? guarded(state, () => evaluateOnce(state, chunk, nameInCycle(chunk)));
}

/** Runs `chunk` once in its default state, and gives its result. */
export function importChunk(chunk: Chunk): unknown {
  const state = connectedDefaultState(chunk);
  return toJs(state, resultOf(state, chunk));
}

/** A field of that result. A function defined with a colon is bound to the module, since an import has no `this`. */
export function exportOf(chunk: Chunk, name: string): unknown {
  const state = connectedDefaultState(chunk);
  const module = resultOf(state, chunk);
  const exported = (toJs(state, module) as Record<string, unknown> | undefined)?.[name];
  const origin = origins.get(exported as object);
  if (origin === undefined || !isMethod(origin.value)) return exported;
  const bound: LuaFunction = (site, ...values) => callable(NATIVE, origin.value)(site, module, ...values);
  return toJs(state, bound);
}
