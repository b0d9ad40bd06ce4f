/** What each operator does with each pair of types. The compiler asks as it compiles, and the runtime as it runs. */
import { type Scalar, scalars, type Type, withArticle } from "./types.js";

/**
 * How the operands are taken: both as one type; as `numerals`, where each is a float unless that would be zero;
 * or as a vector and a float for `scaling`.
 */
export type Rule = Scalar | "numerals" | "scaling";

type OperatorKind = "logic" | "equality" | "order" | "sum" | "product" | "bits";

export function kindOf(operator: string): OperatorKind {
  if (operator === "&&" || operator === "||") return "logic";
  if (operator === "==" || operator === "!=") return "equality";
  if (/^[<>]=?$/.test(operator)) return "order";
  if (operator === "+" || operator === "-") return "sum";
  return "*/%".includes(operator) ? "product" : "bits";
}

export function converts(from: Type, to: Scalar): boolean {
  if (from === "hashtable") return false;
  if (from === to || from === "string" || to === "string" || to === "bool") return true;
  if (to === "int") return from !== "vector3f";
  return to === "float" ? from === "int" || from === "bool" : to === "object" && from === "int";
}

function hasOperator(type: Scalar, kind: OperatorKind): boolean {
  if (type === "int") return true;
  if (type === "float") return kind !== "bits";
  if (type === "string") return kind === "sum" || kind === "product";
  return kind === "logic" || kind === "equality" || (type === "vector3f" && kind === "sum");
}

function ruleAs(type: Scalar, operator: string, left: Scalar, right: Scalar): Rule | undefined {
  const kind = kindOf(operator);
  if (type === "vector3f" && (operator === "*" || (operator === "/" && left === type))) {
    return converts(left === type ? right : left, "float") ? "scaling" : undefined;
  }
  if (!hasOperator(type, kind)) return undefined;
  if (kind === "logic") return "bool";
  const needed = type === "string" ? "int" : type;
  if (!converts(left, needed) || !converts(right, needed)) return undefined;
  return type === "string" ? "numerals" : type;
}

/** Nothing if the operator does not apply. */
export function ruleFor(
  operator: string,
  left: Scalar | "hashtable",
  right: Scalar | "hashtable",
): Rule | undefined {
  if (left === "hashtable" || right === "hashtable") return undefined;
  const [first, second] = scalars.indexOf(left) < scalars.indexOf(right) ? [left, right] : [right, left];
  return ruleAs(first, operator, left, right) ?? ruleAs(second, operator, left, right);
}

export function whyNoRule(operator: string, left: Type, right: Type): string {
  const operands = left === right ? `two ${left}s` : `${withArticle(left)} and ${withArticle(right)}`;
  const comparesText = left === "string" && right === "string" && /^(equality|order)$/.test(kindOf(operator));
  return `'${operator}' does not apply to ${operands}${comparesText ? ": use StringCmp" : ""}`;
}

export function whyNoConversion(from: Type, to: Type): string {
  const advice = to === "vector3f" ? ': write it as a string, such as "1 2 3"' : "";
  return `cannot convert ${withArticle(from)} to ${withArticle(to)}${advice}`;
}
