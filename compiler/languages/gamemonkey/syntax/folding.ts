import { type Arithmetic, onFloats, onInts } from "../../../../runtime/languages/c-like/numbers.js";
import { place } from "../../../tree-builders.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type { Binary, Constant, Expression, Unary } from "./nodes.js";

function isNumber(node: Expression): node is Constant & { type: "int" | "float" } {
  return node.kind === "Constant" && typeof node.value === "number";
}

export function foldUnary(node: Unary): Expression {
  const { operator, operand } = node;
  if (!isNumber(operand)) return node;
  const { type, value } = operand;
  if (type === "float" && (operator === "!" || operator === "~")) return node;
  const result = { "+": value, "-": -value, "~": ~value, "!": Number(value === 0) }[operator];
  return { kind: "Constant", type, value: type === "int" ? result | 0 : result, ...place(node) };
}

/** Folding is part of the language: the reference gives 0 for a constant divided by a constant zero. */
export function foldBinary(node: Binary, reporter: Reporter): Expression {
  const { operator, left, right } = node;
  if (!isNumber(left) || !isNumber(right)) return node;
  const type = left.type === "int" && right.type === "int" ? "int" : "float";
  const operators: Partial<Record<string, Arithmetic>> = type === "int" ? onInts : onFloats;
  const apply = operators[operator];
  if (!apply || (operator === "%" && right.value === 0)) return node;
  if (operator === "/" && right.value === 0) {
    reporter.warn(node, { code: "division-by-zero", message: "a constant divided by zero is 0" });
    return { kind: "Constant", type, value: 0, ...place(node) };
  }
  const round = type === "int" ? (value: number): number => value | 0 : Math.fround;
  return {
    kind: "Constant",
    type,
    value: round(apply(round(left.value), round(right.value))),
    ...place(node),
  };
}
