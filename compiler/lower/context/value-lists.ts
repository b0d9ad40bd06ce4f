import { isMultiple } from "../../analyze/walk.js";
import type { Js, JsArgument } from "../../estree/builders.js";
import type { Expression, Located } from "../../tree.js";
import type { Body } from "./body.js";
import { VARARGS } from "./names.js";
import type { Operands } from "./operands.js";
import { readVariable } from "./variables.js";
import * as js from "../../estree/builders.js";

/** `...` as an array that nothing may change. */
export function varargsOf(body: Body, node: Located): Js {
  const table = body.scope.node.varargTable;
  if (!table?.backsVarargs) return VARARGS;
  return body.call("unpackVarargs", [body.site(node), readVariable(body, body.binding(table.variable))]);
}

/** Passing values on takes time in proportion to them. */
export function counted(body: Body, values: Js): Js {
  return body.chunk.options.metered ? body.call("countValues", [values]) : values;
}

/** A list of expressions as arguments, or as the elements of an array. */
export function lowerList(body: Body, nodes: Expression[]): JsArgument[] {
  return nodes.map((node, index) => {
    return index === nodes.length - 1 && isMultiple(node)
      ? js.spread(counted(body, body.spread(node)))
      : body.value(node);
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
    return isOverwritten(node) ? operands.copy(body.value(node)) : operands.now(node);
  });
  if (expands) {
    const list = operands.keep(body.spread(last));
    for (let index = 0; values.length < count; index++) values.push(js.member(list, js.literal(index)));
  }
  return Array.from({ length: count }, (_, index) => values[index] ?? js.UNDEFINED);
}
