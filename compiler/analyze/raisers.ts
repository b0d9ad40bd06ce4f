import type { Call, Expression } from "../tree.js";
import type { FunctionScope, Scopes } from "./bindings.js";

/** Stands for any function that is called through a parameter or the like. */
const UNKNOWN = "?";

/** The last name in what a call names: `check` for `check(x)`, `rules.check(x)` and `rule:check(x)`. */
export function calledName({ bindings }: Scopes, { callee, method }: Call): string {
  if (method) return method.value;
  if (callee.kind === "Global") return callee.name;
  if (callee.kind === "Index" && callee.key.kind === "String") return callee.key.value;
  if (callee.kind !== "Local") return UNKNOWN;
  const { isChunkLevel, definitions } = bindings.get(callee.variable)!;
  return isChunkLevel || (definitions[0] as Expression).kind === "Function" ? callee.variable.name : UNKNOWN;
}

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
    for (const { path, parent } of callers.get(name) ?? []) if (parent) raisers.add(path.at(-1) ?? UNKNOWN);
  }
  return raisers;
}
