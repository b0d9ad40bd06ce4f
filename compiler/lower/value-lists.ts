import { isMultiple } from "../analyze/walk.js";
import type { Expression, Located } from "../tree.js";
import type { Body } from "./body.js";
import * as js from "../estree/builders.js";
import type { Js, JsArgument } from "../estree/builders.js";
import { lowerCall } from "./calls.js";
import { lowerSteps, lowerValue } from "./expressions.js";
import { VARARGS } from "./names.js";
import type { Operands } from "./operands.js";
import { readVariable } from "./variables.js";

/** `...` as an array that nothing may change. */
export function varargsOf(body: Body, node: Located): Js {
  const table = body.scope.node.varargTable;
  if (!table?.backsVarargs) return VARARGS;
  return body.call("unpackVarargs", [body.site(node), readVariable(body, body.binding(table.variable))]);
}

/** All values of a call or `...`, as an array. */
export function lowerSpread(body: Body, node: Expression): Js {
  if (node.kind === "Sequence") return js.sequence(lowerSteps(body, node), lowerSpread(body, node.result));
  if (node.kind !== "Call") return varargsOf(body, node);
  return body.call("allValues", [body.scoped(() => lowerCall(body, node, "all"))]);
}

/** A list of expressions as arguments, or as the elements of an array. */
export function lowerList(body: Body, nodes: Expression[]): JsArgument[] {
  return nodes.map((node, index) => {
    return index === nodes.length - 1 && isMultiple(node)
      ? js.spread(lowerSpread(body, node))
      : lowerValue(body, node);
  });
}

/**
 * Evaluates a list, and returns `count` values that have no effects and stay the same while they are assigned.
 * `isOverwritten` tells which variables the assignment will change.
 */
export function lowerAdjusted(
  body: Body,
  operands: Operands,
  nodes: Expression[],
  count: number,
  isOverwritten: (node: Expression) => boolean = () => false,
): Js[] {
  const last = nodes.at(-1);
  const expands = last !== undefined && isMultiple(last) && count > nodes.length;
  const values = (expands ? nodes.slice(0, -1) : nodes).map((node) => {
    return isOverwritten(node) ? operands.copy(lowerValue(body, node)) : operands.now(node);
  });
  if (expands) {
    const list = operands.keep(lowerSpread(body, last));
    for (let index = 0; values.length < count; index++) values.push(js.member(list, js.literal(index)));
  }
  return Array.from({ length: count }, (_, index) => values[index] ?? js.UNDEFINED);
}
