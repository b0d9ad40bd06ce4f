import type { Node } from "../analyze/walk.js";
import type { Call, Chunk, Expression, Span } from "../tree.js";
import type { Bindings } from "./bindings.js";
import { type Formula, Formulas, mentions } from "./formulas.js";
import { visitTree } from "./visit.js";

/** What stands between the start of the chunk and a call, from the least to the most. */
const guards = ["none", "function", "condition", "pcall"] as const;
export type Guard = (typeof guards)[number];

export interface Require extends Span {
  /** A byte string; absent when it is computed at run time. */
  name: string | undefined;
  guard: Guard;
  /** Whether the name is a path. The program goes on if there is no such file. */
  isFile?: boolean;
  /** Of a name that is computed from the chunk's `...`. */
  formula?: Formula;
}

/** Whether a call may ask for any module at all. */
export function isComputed({ name, isFile, formula }: Require): boolean {
  return name === undefined && !isFile && (formula === undefined || mentions(formula, "?"));
}

const longestConstant = 16;

/** The `require` calls of a chunk, also through `pcall` and `local require = require`. */
export function findRequires(chunk: Chunk, bindings: Bindings): Require[] {
  const requires: Require[] = [];
  const guarded = new Map<Node, Guard>();
  let formulas: Formulas | undefined;

  function isGlobal(expression: Expression | undefined, name: string): boolean {
    if (expression?.kind === "Global") return expression.name === name;
    if (expression?.kind === "Index") {
      const { object, key } = expression;
      return key.kind === "String" && key.value === name && object.kind === "Global" && object.name === "_G";
    }
    const value = expression?.kind === "Local" && bindings.local(expression.variable).onlyValue;
    return !!value && value.kind !== "Local" && isGlobal(value, name);
  }

  function constant(
    expression: Expression | undefined,
    budget = { steps: longestConstant },
  ): string | undefined {
    if (!expression || budget.steps-- <= 0) return undefined;
    if (expression.kind === "String") return expression.value;
    if (expression.kind === "Local") {
      const binding = bindings.local(expression.variable);
      // A parameter's value is unknown, even if it is assigned once.
      const isDeclaration = binding.definitions[0]?.start < expression.variable.start;
      return isDeclaration ? constant(binding.onlyValue, budget) : undefined;
    }
    if (expression.kind !== "Binary" || expression.operator !== "..") return undefined;
    const left = constant(expression.left, budget);
    const right = constant(expression.right, budget);
    return left === undefined || right === undefined ? undefined : left + right;
  }

  function add(call: Call, argument: Expression | undefined, guard: Guard): void {
    const { start, end } = argument ?? call;
    const name = constant(argument);
    const formula =
      argument && name === undefined ? (formulas ??= new Formulas(chunk, bindings)).of(argument) : undefined;
    requires.push({ name, guard, start, end, formula });
  }

  function guardOf(node: Node): Guard {
    if (node.kind === "If") return "condition";
    return guarded.get(node) ?? (node.kind === "Function" && node !== chunk.main ? "function" : "none");
  }

  visitTree<Guard>(chunk.main, "none", (node, outer) => {
    const own = guardOf(node);
    const guard = own !== "none" && guards.indexOf(own) > guards.indexOf(outer) ? own : outer;
    if (node.kind === "Logical") guarded.set(node.right, "condition");
    if (node.kind !== "Call" || node.method) return guard;
    const [first, second, third] = node.arguments;
    const hasHandler = isGlobal(node.callee, "xpcall");
    if (isGlobal(node.callee, "require")) add(node, first, guard);
    else if (hasHandler || isGlobal(node.callee, "pcall")) {
      if (isGlobal(first, "require")) add(node, hasHandler ? third : second, "pcall");
      else if (first?.kind === "Function") guarded.set(first, "pcall");
    }
    return guard;
  });
  return requires;
}

/** The modules that a chunk supplies itself, by assigning to `package.preload` or `package.loaded`. */
export function findPreloads(bindings: Bindings): string[] {
  const { members } = bindings.global("package");
  return ["preload", "loaded"]
    .flatMap((field) => [...(members.get(field)?.members ?? [])])
    .filter(([, binding]) => binding.definitions.some(({ value }) => value && value.kind !== "Nil"))
    .map(([name]) => name);
}
