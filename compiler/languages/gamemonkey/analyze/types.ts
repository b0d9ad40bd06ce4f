import { isComparison } from "../../c-like/syntax/operators.js";
import type { Binary, Expression, Local, StaticType } from "../syntax/nodes.js";

export interface Definition {
  local: Local;
  value: Expression;
}

const mostRounds = 8;

/**
 * Narrows `any` where every value assigned to a local has one type. Definitions come in source order, and
 * leave out the locals that may be read while still null.
 */
export function inferTypes(definitions: Definition[]): void {
  const seen = new Set<Local>();
  for (const { local, value } of definitions) {
    if (!seen.has(local)) local.type = typeOf(value);
    seen.add(local);
  }
  for (let round = 0; round < mostRounds; round++) {
    let isStable = true;
    for (const { local, value } of definitions) {
      if (local.type === "any" || local.type === typeOf(value)) continue;
      local.type = "any";
      isStable = false;
    }
    if (isStable) return;
  }
  for (const local of seen) local.type = "any";
}

/** Marks the locals, of those still untyped, that are only ever given floats or arithmetic with a float in it. */
export function findLikelyFloats(definitions: Definition[]): void {
  for (const { local } of definitions) local.isLikelyFloat = local.type === "any";
  for (let round = 0; round < mostRounds; round++) {
    const failing = definitions.filter(({ local, value }) => local.isLikelyFloat && !hasFloat(value));
    if (failing.length === 0) return;
    for (const { local } of failing) local.isLikelyFloat = false;
  }
  for (const { local } of definitions) local.isLikelyFloat = false;
}

function hasFloat(node: Expression): boolean {
  if (typeOf(node) !== "any") return typeOf(node) === "float";
  if (node.kind === "Name") return typeof node.binding === "object" && node.binding.isLikelyFloat === true;
  if (node.kind === "Step") return hasFloat(node.source);
  if (node.kind === "Unary") return node.operator === "-" && hasFloat(node.operand);
  return node.kind === "Binary" && "+-*/%".includes(node.operator) && [node.left, node.right].some(hasFloat);
}

export function typeOf(node: Expression): StaticType {
  switch (node.kind) {
    case "Constant":
      return node.type === "null" ? "any" : node.type;
    case "Name":
      return typeof node.binding === "object" ? node.binding.type : "any";
    case "Step":
      return numberOrAny(typeOf(node.source));
    case "Unary": {
      if (node.operator === "!") return "int";
      const type = numberOrAny(typeOf(node.operand));
      return node.operator === "~" && type === "float" ? "any" : type;
    }
    case "Binary":
      if (isEquality(node.operator) && isNull(node.right)) return "int";
      return binaryType(node.operator, typeOf(node.left), typeOf(node.right));
    case "Logical":
      return typeOf(node.left) === "int" && typeOf(node.right) === "int" ? "int" : "any";
    default:
      return "any";
  }
}

function numberOrAny(type: StaticType): StaticType {
  return type === "string" ? "any" : type;
}

export function isNull(node: Expression): boolean {
  return node.kind === "Constant" && node.type === "null";
}

function isEquality(operator: string): boolean {
  return operator === "==" || operator === "!=";
}

/** An operand of unknown type may have operators of its own, and those may give anything. */
export function binaryType(operator: Binary["operator"], left: StaticType, right: StaticType): StaticType {
  // Null on the left of an int makes the result null.
  if (isEquality(operator)) return left !== "any" || right === "float" || right === "string" ? "int" : "any";
  if (left === "any" || right === "any") return "any";
  if (isComparison(operator) || (left === "int" && right === "int")) return "int";
  if (left === "string" || right === "string") return operator === "+" ? "string" : "any";
  return "+-*/%".includes(operator) ? "float" : "any";
}
