import type { Type } from "../../analyze/type-lattice.js";
import type { Js } from "../../estree/builders.js";
import type { Binary } from "../../tree.js";
import { lowerAttempt } from "../numbers/arithmetic.js";
import { Attempt } from "../numbers/attempt.js";
import type { Body } from "../context/body.js";
import { lowerTypeTest } from "../calls/intrinsics.js";
import { comparable, isComputed } from "../numbers/doubles.js";
import { Operands } from "../context/operands.js";
import * as js from "../../estree/builders.js";

const ORDERS = {
  "<": "lessThan",
  "<=": "lessOrEqual",
  ">": "greaterThan",
  ">=": "greaterOrEqual",
} as const;

export function lowerComparison(body: Body, node: Binary): Js {
  if (node.operator === "==") return lowerEquality(body, node);
  if (node.operator === "~=") return js.not(lowerEquality(body, node));
  const operator = node.operator as keyof typeof ORDERS;
  const types = [body.typeOf(node.left), body.typeOf(node.right)];
  const slow = (): Js => viaHelper(body, node, ORDERS[operator]);
  if (!body.isInline || !types.some((type) => type.kind === "string"))
    return compareNumbers(body, node, operator, slow);
  const operands = new Operands(body);
  const [left, right] = [operands.late(node.left), operands.late(node.right)];
  const guards = [left, right]
    .filter((_, index) => types[index].kind !== "string")
    .map((side) => js.hasType(side, "string"));
  const helper = (): Js => body.operation(ORDERS[operator], node, body.site(node), [left, right]);
  return operands.before(js.guarded(guards, js.binary(left, operator, right), helper));
}

function viaHelper(body: Body, node: Binary, helper: "equals" | (typeof ORDERS)[keyof typeof ORDERS]): Js {
  const operands = new Operands(body);
  return operands.before(
    body.operation(helper, node, body.site(node), operands.inOrder([node.left, node.right])),
  );
}

function compareNumbers(body: Body, node: Binary, operator: "===" | keyof typeof ORDERS, slow: () => Js): Js {
  const kinds = [node.left, node.right].map((side) => body.typeOf(side).kind);
  const isFloat = kinds.includes("float") || (body.chunk.isAboutFloats && !kinds.includes("integer"));
  const fast = (attempt: Attempt): Js =>
    js.binary(comparable(attempt, node.left, isFloat), operator, comparable(attempt, node.right, isFloat));
  return lowerAttempt(body, node, fast, slow);
}

function lowerEquality(body: Body, node: Binary): Js {
  const typeTest = lowerTypeTest(body, node);
  if (typeTest !== undefined) return typeTest;
  const sides = [node.left, node.right];
  const types = sides.map((side) => body.typeOf(side));
  const { integers } = body.chunk.options.dialect;
  const operands = new Operands(body);
  if (types.some((type) => hasOneForm(type, integers)) || types.every((type) => type.kind === "integer")) {
    const [left, right] = operands.inOrder(sides);
    return operands.before(js.binary(left, "===", right));
  }
  const slow = (): Js => viaHelper(body, node, "equals");
  if (!body.isInline) return slow();
  const known = types.map(constantOrInteger).findLastIndex(Boolean);
  if (
    sides.some((side) => isComputed(body, side)) ||
    (known < 0 && types.some((type) => type.kind === "float"))
  ) {
    return compareNumbers(body, node, "===", slow);
  }
  const values = sides.map((side) => operands.late(side));
  if (known >= 0) {
    const type = types[known];
    const number = type.kind === "float" ? js.literal(type.constant!) : values[known];
    const other = values[1 - known];
    const isBoxed = js.and(js.hasType(other, "object"), body.call("isFloatOf", [other, number]));
    return operands.before(js.or(js.binary(other, "===", number), isBoxed));
  }
  const mayStillBeEqual = integers
    ? js.or(...values.map((value) => js.not(js.hasType(value, "number"))))
    : js.hasType(values[0], "object");
  const helper = body.operation("equals", node, body.site(node), values);
  return operands.before(js.or(js.binary(values[0], "===", values[1]), js.and(mayStillBeEqual, helper)));
}

/** Whether `===` decides equality with any value. */
function hasOneForm(type: Type, integers: boolean): boolean {
  if (type.kind === "float") return !integers && type.isCertain;
  return type.kind === "nil" || type.kind === "boolean" || type.kind === "string" || type.kind === "function";
}

function constantOrInteger(type: Type): boolean {
  return type.kind === "integer" || (type.kind === "float" && Math.abs(type.constant ?? NaN) < 2 ** 53);
}
