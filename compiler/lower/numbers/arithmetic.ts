import type { Js } from "../../estree/builders.js";
import type { Binary, Call, Expression, Unary } from "../../tree.js";
import { lowerOrdinaryCall } from "../calls/calls.js";
import type { Body } from "../context/body.js";
import { floatLiteral } from "../context/literals.js";
import { Operands } from "../context/operands.js";
import { Attempt, partsOf } from "./attempt.js";
import { arrayIndex, double, exact, expectsInteger, genuine, isBelow53, nonzero } from "./doubles.js";
import { halves, isInHalves, joined } from "./halves.js";
import { integer, isMasked } from "./integers.js";
import * as js from "../../estree/builders.js";

export const BINARY_HELPERS = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "//": "floorDivide",
  "%": "modulo",
  "^": "power",
  "&": "bitAnd",
  "|": "bitOr",
  "~": "bitXor",
  "<<": "shiftLeft",
  ">>": "shiftRight",
} as const;

/** An arithmetic or bitwise operator, or a call that `mathFunction` recognises, with all that is nested in it. */
export function lowerArithmetic(body: Body, node: Binary | Unary | Call): Js {
  const type = body.typeOf(node);
  if (type.kind === "float" && type.constant !== undefined) return floatLiteral(body, type.constant);
  if (
    node.kind === "Unary" &&
    node.operator === "-" &&
    node.operand.kind === "Integer" &&
    type.kind === "integer"
  ) {
    return js.literal(type.low);
  }
  const fast = (attempt: Attempt): Js => {
    if (isInHalves(body, node) && !isMasked(body, node)) return joined(body, halves(attempt, node));
    attempt.takesBoxes = body.chunk.isAboutFloats && node.kind === "Binary";
    const { value, isFloat } = result(attempt, node);
    return isFloat && body.chunk.options.dialect.integers ? body.call("float", [value]) : value;
  };
  return lowerAttempt(body, node, fast, () => viaHelper(body, node));
}

/** The double for an unboxed variable. `store` converts a Lua value where the attempt fails. */
export function lowerUnboxed(
  body: Body,
  node: Expression,
  holdsFloat: boolean,
  store: (value: Js) => Js,
): Js {
  const isOperation = partsOf(body, node) !== undefined;
  if (!isOperation && node.kind !== "Float" && node.kind !== "Local") return store(body.value(node));
  const fast = (attempt: Attempt): Js => {
    const { value, isFloat, mayBeNaN } = result(attempt, node);
    if (isFloat !== holdsFloat) attempt.guards.push(js.literal(false));
    const type = body.typeOf(node);
    const mustCheck = mayBeNaN && !(type.kind === "float" && type.constant !== undefined);
    return mustCheck
      ? attempt.check(value, (first, again) => js.binary(first, "===", again), "genuine")
      : value;
  };
  return lowerAttempt(body, node, fast, () =>
    store(isOperation ? viaHelper(body, node as Binary) : body.value(node)),
  );
}

export function viaHelper(body: Body, node: Binary | Unary | Call): Js {
  if (node.kind === "Call") return lowerOrdinaryCall(body, node, "first");
  const parts = node.kind === "Unary" ? [node.operand] : [node.left, node.right];
  const unaryHelper = node.operator === "-" ? "negate" : "bitNot";
  const helper =
    node.kind === "Unary" ? unaryHelper : BINARY_HELPERS[node.operator as keyof typeof BINARY_HELPERS];
  const operands = new Operands(body);
  const values = operands.inOrder(parts);
  return operands.before(body.operation(helper, node, body.site(node, parts), values));
}

/** Unless `isFloat`, the value is already a Lua number: an integer, or a float with a fraction. */
function result(attempt: Attempt, node: Expression): { value: Js; isFloat: boolean; mayBeNaN: boolean } {
  const { body } = attempt;
  if (expectsInteger(body, node) || isCounting(body, node)) {
    return { value: integer(attempt, node).value, isFloat: false, mayBeNaN: false };
  }
  const number = double(attempt, node, false);
  if (number.kind === "float") {
    return {
      value: genuine(attempt, nonzero(attempt, number)).value,
      isFloat: true,
      mayBeNaN: !number.isPoisoned,
    };
  }
  const leaves = [...new Map(number.leaves.map((leaf) => [(leaf as js.JsName).name ?? leaf, leaf])).values()];
  const areIntegers =
    leaves.length === 0 ? js.literal(true) : js.and(...leaves.map((leaf) => body.isInteger(leaf)));
  if (attempt.takesBoxes && number.leaves.length > 0) {
    // A zero that may have the wrong sign is left to the helpers.
    const sum = nonzero(attempt, exact(attempt, { ...number, mayOverflow: true })).value;
    const value = js.conditional(
      js.or(js.not(body.isInteger(sum)), areIntegers),
      sum,
      js.construct(body.chunk.helper("Float"), [sum]),
    );
    return { value, isFloat: false, mayBeNaN: false };
  }
  const sum = number.mayBeFalseZero ? js.binary(number.value, "+", js.literal(0)) : number.value;
  const value = attempt.check(sum, (first, again) =>
    js.conditional(body.isInteger(first), areIntegers, isBelow53(body, again)),
  );
  return { value, isFloat: false, mayBeNaN: false };
}

/** `x + 1` and the like. Where `x` is a float after all, one helper call is a small loss. */
function isCounting(body: Body, node: Expression): boolean {
  if (node.kind !== "Binary" || !"+-".includes(node.operator) || body.typeOf(node).kind !== "any")
    return false;
  const sides = [node.left, node.right];
  const isBet = (side: Expression): boolean => expectsInteger(body, side) || isCounting(body, side);
  return (
    body.chunk.options.dialect.integers &&
    sides.some(isBet) &&
    sides.every((side) => isBet(side) || !partsOf(body, side))
  );
}

export function lowerAttempt(
  body: Body,
  root: Expression,
  fast: (attempt: Attempt) => Js,
  slow: () => Js,
): Js {
  return Attempt.lower(body, { integer, arrayIndex }, root, fast, slow);
}
