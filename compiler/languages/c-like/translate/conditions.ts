import { conditional, integer, logical } from "../../../tree-builders.js";
import type { Expression, Located } from "../../../tree.js";
import type { Logical } from "../syntax/nodes.js";

/** `&&` or `||` as a condition. `test` gives `true` or `false`. */
export function logicalTest<Node>(node: Logical<Node>, test: (operand: Node) => Expression): Expression {
  return logical(test(node.left), node.operator === "&&" ? "and" : "or", test(node.right), node);
}

/** A condition as a value. */
export function oneOrZero(test: Expression, at: Located): Expression {
  return conditional(test, integer(1, at), integer(0, at), at);
}
