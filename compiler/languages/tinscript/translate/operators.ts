import { kindOf, ruleFor, whyNoRule } from "../../../../runtime/languages/tinscript/model/operator-rules.js";
import { isScalar, type Scalar } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import { integer } from "../../../tree-builders.js";
import type { Located } from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import { certainResult } from "../analyze/types.js";
import type { Unary } from "../syntax/nodes.js";
import type { Frame } from "./frame.js";
import { coerce, literal } from "./literals.js";
import { binaryTerm, dynamicCode, staticResult } from "./terms.js";
import {
  dynamic,
  expectedType,
  inTurn,
  leavesOf,
  single,
  speculate,
  typed,
  type Use,
  type Value,
} from "./values.js";

/** A formula is written twice, so a long one is cut into parts. */
const MOST_LEAVES = 8;

export function binary(frame: Frame, operator: string, first: Value, second: Value, at: Located): Value {
  let [left, right] = inTurn([single(first), single(second)]);
  if (left.type !== "dynamic" && right.type !== "dynamic") {
    const rule = ruleFor(operator, left.type as Scalar, right.type as Scalar);
    if (!rule) frame.willFail(at, whyNoRule(operator, left.type, right.type));
    if (rule === "vector3f") [left, right] = [coerce(frame, left, rule), coerce(frame, right, rule)];
  }
  const type = staticResult(operator, left.type, right.type);
  if (!type)
    return onDynamic(operator, withGuess(operator, left, right), withGuess(operator, right, left), at);
  return typed(
    type,
    (codes, tools) =>
      binaryTerm(operator, { type: left.type, js: codes[0] }, { type: right.type, js: codes[1] }, tools).js,
    [left.code, right.code],
    at,
  );
}

/** Where nothing tells the type of a value, the other operand suggests one. */
function withGuess(operator: string, value: Value, other: Value): Value {
  if (expectedType(value)) return value;
  const beside = expectedType(other);
  if (kindOf(operator) === "logic") return { ...value, likely: "bool" };
  if (beside === "vector3f" && kindOf(operator) === "product") return { ...value, likely: "float" };
  return { ...value, likely: beside && beside !== "string" && isScalar(beside) ? beside : "int" };
}

function onDynamic(operator: string, first: Value, second: Value, at: Located): Value {
  const likely = staticResult(operator, expectedType(first), expectedType(second));
  const certain = certainResult(operator);
  if (!likely) {
    const operands = [dynamic(first), dynamic(second)];
    return typed(
      certain ?? "dynamic",
      ([left, right], tools) => callAtSite(tools, "tinOperate", left, js.literal(operator), right),
      operands,
      at,
    );
  }
  // All leaves are evaluated before any operator, which may fail, so none but the first may have effects.
  const isApart = second.hasEffects || leavesOf(first).length + leavesOf(second).length > MOST_LEAVES;
  const [left, right] = [first, second].map((value) => (isApart ? { ...value, formula: undefined } : value));
  const formula = { operator, left, right };
  const use: Use = {
    others: [],
    isBoolean: certain === "bool",
    fast: (term, _, tools) => dynamicCode(term, tools),
    slow: (result) => result,
  };
  const code = speculate({ type: "dynamic", code: left.code, formula }, use, at);
  return certain ? { type: certain, code } : { type: "dynamic", code, likely, formula };
}

export function unary(frame: Frame, node: Unary): Value {
  const { operator, operand } = node;
  const isNumeral =
    operand.kind === "Literal" &&
    (operand.type === "int" || operand.type === "float") &&
    /^\d/.test(operand.text);
  if (operator === "-" && isNumeral)
    return literal(frame, { ...operand, text: `-${operand.text}`, start: node.start });
  const value = frame.value(operand);
  if (operator === "+") return value;
  if (operator === "-") return binary(frame, "*", value, { type: "int", code: integer(-1, node) }, node);
  const type = operator === "!" ? "bool" : "int";
  return typed(type, ([code]) => js.unary(operator as "!", code), [coerce(frame, value, type).code], node);
}
