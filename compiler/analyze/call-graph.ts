import type { Call, Expression } from "../tree.js";
import type { FunctionScope, Scopes } from "./bindings.js";

/** How many functions a search for a cycle looks at. */
const MOST_REACHED = 48;

/** Stands for any function that is called through a parameter or the like. */
export const UNKNOWN_CALLEE = "?";

/** The last name in what a call names: `check` for `check(x)`, `rules.check(x)` and `rule:check(x)`. */
export function calledName({ bindings }: Scopes, { callee, method }: Call): string {
  if (method) return method.value;
  if (callee.kind === "Global") return callee.name;
  if (callee.kind === "Index" && callee.key.kind === "String") return callee.key.value;
  if (callee.kind !== "Local") return UNKNOWN_CALLEE;
  const { isChunkLevel, definitions } = bindings.get(callee.variable)!;
  return isChunkLevel || (definitions[0] as Expression).kind === "Function"
    ? callee.variable.name
    : UNKNOWN_CALLEE;
}

/** The variable, local or global, that a call names. */
export function calledVariable({ callee, method }: Call): string | undefined {
  return method ? undefined : variableOf(callee);
}

function variableOf(node: Expression): string | undefined {
  if (node.kind === "Local") return node.variable.name;
  if (node.kind === "Global") return node.name;
  if (node.kind !== "Operation") return undefined;
  const { reads, result } = node.operator;
  return reads?.name ?? (result === "function" ? variableOf(node.operands[0]) : undefined);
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
