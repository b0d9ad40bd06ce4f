import type { Call } from "../tree.js";
import type { FunctionScope, Scopes } from "./bindings.js";

/** How many functions a search for a cycle looks at. */
const MOST_REACHED = 48;

/** The variable, local or global, that a call names. */
export function calledVariable({ callee, method }: Call): string | undefined {
  if (method) return undefined;
  if (callee.kind === "Operation") return callee.operator.reads?.name;
  return callee.kind === "Local" ? callee.variable.name : callee.kind === "Global" ? callee.name : undefined;
}

/** A guess, by names alone, at which functions call each other. Tail calls do not count, since they take no stack. */
export class CallGraph {
  private readonly functions = new Map<string, FunctionScope>();
  private readonly reached = new Map<string, Set<string>>();

  constructor({ functions }: Scopes) {
    for (const scope of functions.values())
      if (scope.parent && scope.path.length === 1) this.functions.set(scope.path[0], scope);
  }

  /** Whether the variable `name` may be the caller itself, or lead back to it. */
  leadsBack(name: string, { path }: FunctionScope): boolean {
    let reached = this.reached.get(name);
    if (reached === undefined) {
      this.reached.set(name, (reached = new Set([name])));
      for (const each of reached) {
        if (reached.size > MOST_REACHED) break;
        for (const next of this.functions.get(each)?.calledVariables ?? [])
          if (next && this.functions.has(next)) reached.add(next);
      }
    }
    return path.length === 1 && reached.has(path[0]);
  }
}
