import { isAlwaysTruthy } from "../../analyze/type-lattice.js";
import type { Js } from "../../estree/builders.js";
import type { Expression, Logical } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isTrue, Operands, truthy } from "../context/operands.js";
import { isUnboxed } from "../context/variables.js";
import { lowerComparison } from "./comparisons.js";
import * as js from "../../estree/builders.js";

export function lowerTest(body: Body, node: Expression): Js {
  if (node.kind === "Unary" && node.operator === "not") return js.not(body.test(node.operand));
  if (node.kind === "Logical") {
    return (node.operator === "and" ? js.and : js.or)(body.test(node.left), body.test(node.right));
  }
  if (body.typeOf(node).kind === "boolean") {
    return node.kind === "Binary" ? lowerComparison(body, node) : body.value(node);
  }
  if (body.isShort) return isTrue(body, body.value(node));
  if (node.kind === "Local" && !isUnboxed(body.binding(node.variable))) return truthy(body, body.value(node));
  const value = body.scratch();
  return js.and(js.isDefined(js.assign(value, body.value(node))), js.binary(value, "!==", js.literal(false)));
}

export function lowerLogical(body: Body, node: Logical): Js {
  const { operator, left, right } = node;
  if (operator === "or" && left.kind === "Logical" && left.operator === "and")
    return lowerChoice(body, left, right);
  if (body.typeOf(left).kind === "boolean") {
    return (operator === "and" ? js.and : js.or)(body.test(left), body.value(right));
  }
  const operands = new Operands(body);
  const first = operands.late(left);
  const second = body.value(right);
  const [ifTruthy, ifFalsy] = operator === "and" ? [second, first] : [first, second];
  return operands.before(js.conditional(truthy(body, first), ifTruthy, ifFalsy));
}

/** `test and chosen or otherwise`. */
function lowerChoice(body: Body, { left: test, right: chosen }: Logical, otherwise: Expression): Js {
  const condition = body.test(test);
  if (isAlwaysTruthy(body.typeOf(chosen)))
    return js.conditional(condition, body.value(chosen), body.value(otherwise));
  const operands = new Operands(body);
  const value = operands.late(chosen);
  return js.conditional(
    js.and(condition, operands.before(truthy(body, value))),
    value,
    body.value(otherwise),
  );
}
