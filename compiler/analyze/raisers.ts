import type { FunctionScope, Scopes } from "./bindings.js";
import { UNKNOWN_CALLEE } from "./call-graph.js";

/**
 * The names of functions that may call `error`, directly or through each other, in a chunk that also catches
 * errors. It is only a guess at where returning an error would spare a throw.
 */
export function findRaisers({ globals, functions }: Scopes): Set<string> {
  if (!globals.has("pcall") && !globals.has("xpcall")) return new Set();
  const callers = new Map<string, FunctionScope[]>();
  for (const scope of functions.values()) {
    for (const name of scope.calledNames) {
      if (!callers.get(name)?.push(scope)) callers.set(name, [scope]);
    }
  }
  const raisers = new Set(["error", "assert"]);
  for (const name of raisers) {
    for (const { path, parent } of callers.get(name) ?? [])
      if (parent) raisers.add(path.at(-1) ?? UNKNOWN_CALLEE);
  }
  return raisers;
}
