import type { Expression, TableConstructor } from "../tree.js";
import type { Body } from "./body.js";
import * as js from "./builders.js";
import type { Js } from "./builders.js";

/** Source bytes from which a constant table is written as JSON, which engines read far faster than code. */
const LARGE = 20_000;

/** A large constructor of nothing but constants, in the form that runtime/core/constructors.ts reads. */
export function lowerData(body: Body, node: TableConstructor): Js | undefined {
  if (node.end - node.start < LARGE) return undefined;
  const parts: string[] = [];
  if (!write(node, parts, body.chunk.options.dialect.integers)) return undefined;
  return body.call("buildData", [js.literal(parts.join(""))]);
}

function write(node: Expression, parts: string[], integers: boolean): boolean {
  if (node.kind !== "Table") {
    const text = scalar(node, integers);
    return text !== undefined && parts.push(text) > 0;
  }
  const itemCount = node.fields.reduce((count, { key }) => count + (key === undefined ? 1 : 0), 0);
  parts.push("[" + itemCount);
  for (const { key, value } of node.fields) {
    if (key === undefined && !(parts.push(",") && write(value, parts, integers))) return false;
  }
  for (const { key, value } of node.fields) {
    if (key === undefined) continue;
    const text = key.kind === "Nil" ? undefined : scalar(key, integers);
    if (text === undefined || !(parts.push(`,${text},`) && write(value, parts, integers))) return false;
  }
  return parts.push("]") > 0;
}

function scalar(node: Expression, integers: boolean): string | undefined {
  const isNegated = node.kind === "Unary" && node.operator === "-";
  const literal = isNegated ? node.operand : node;
  if (literal.kind === "Integer") {
    const value = BigInt.asIntN(64, isNegated ? -BigInt(literal.value) : BigInt(literal.value));
    return typeof literal.value === "number" ? String(value) : `{"integer":"${value}"}`;
  }
  if (literal.kind === "Float") {
    const text = (isNegated ? "-" : "") + (Number.isFinite(literal.value) ? literal.value : "1e999");
    return integers && Number.isSafeInteger(literal.value) ? `{"float":${text}}` : text;
  }
  if (node.kind === "Nil") return "null";
  return node.kind === "String" || node.kind === "Boolean" ? JSON.stringify(node.value) : undefined;
}
