import { visitTree } from "../../../interface/visit.js";
import type { Binary, Chunk, Expression, GenericFor, Statement, Variable } from "../../../tree.js";
import type { Findings } from "../syntax/parser.js";
import { checked, sharedCountingLoop, steeredWalk } from "./loops.js";
import { helperCall, operation, single } from "./nodes.js";

/** Lua 5.0 means by a tree what 5.1 does, but for `^` and its loops. */
export function translateLua50({ main }: Chunk, { assigned, captured }: Findings): void {
  const isShared = (variable: Variable): boolean => assigned.has(variable) || captured.has(variable);

  /** `^` calls the global `__pow`. */
  function power(node: Binary): Expression {
    const { left, right } = node;
    return operation(node, { code: "lua50Power", namedOperands: 2 }, single(left), single(right));
  }

  /** A table may stand for `next` and that table, though not where `pairs` or `ipairs` gives the values. */
  function iterationOf(node: GenericFor): Expression[] {
    const [first] = node.values;
    const isStandard =
      first.kind === "Call" &&
      !first.method &&
      first.callee.kind === "Global" &&
      /^i?pairs$/.test(first.callee.name);
    return isStandard ? node.values : [helperCall(node, "lua50Iterate", ...node.values)];
  }

  /** A loop begins by taking its step from its start, so those two fail as operands do. */
  function subtracted(bound: Expression): Expression {
    return bound.kind === "Float" ? bound : operation(bound, checked("lua50ForOperand"), bound);
  }

  function translate(node: Expression | Statement): Expression | Statement {
    if (node.kind === "Binary" && node.operator === "^") return power(node);
    if (node.kind === "NumericFor") {
      const loop = { ...node, initial: subtracted(node.initial), step: node.step && subtracted(node.step) };
      return isShared(node.variable) ? sharedCountingLoop(loop) : loop;
    }
    if (node.kind !== "GenericFor") return node;
    return node.variables.some(isShared)
      ? steeredWalk(node, iterationOf(node))
      : { ...node, values: iterationOf(node) };
  }

  visitTree(main, undefined, (node) => void Object.assign(node, translate(node)));
}
