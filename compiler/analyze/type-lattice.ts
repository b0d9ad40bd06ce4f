/** What is known about a value before the program runs. */
export type Type =
  { kind: "unset" | "any" | "nil" | "boolean" | "string" | "table" | "function" } | IntegerType | FloatType;

/** A safe integer, and so a plain JavaScript number, between these bounds. */
export interface IntegerType extends Range {
  kind: "integer";
}

/** A float; in a dialect without integers, any number. */
export interface FloatType {
  kind: "float";
  /** Otherwise it is a float unless a metamethod or a replaced library function made it. */
  isCertain: boolean;
  constant?: number;
}

export interface Range {
  low: number;
  high: number;
}

/** No definition has been seen yet. */
export const UNSET: Type = { kind: "unset" };
export const ANY: Type = { kind: "any" };
export const FLOAT: FloatType = { kind: "float", isCertain: true };
export const LIKELY_FLOAT: FloatType = { kind: "float", isCertain: false };

export const SAFE: Range = { low: -Number.MAX_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER };
export const UNSIGNED_32: Range = { low: 0, high: 0xffffffff };

export function contains(outer: Range, inner: Range): boolean {
  return inner.low >= outer.low && inner.high <= outer.high;
}

export function integerType({ low, high }: Range): Type {
  return contains(SAFE, { low, high }) ? { kind: "integer", low, high } : ANY;
}

export function isNumeric(type: Type): boolean {
  return type.kind === "integer" || (type.kind === "float" && type.isCertain);
}

export function isAlwaysTruthy(type: Type): boolean {
  return isNumeric(type) || type.kind === "string" || type.kind === "table" || type.kind === "function";
}

export function join(first: Type, second: Type): Type {
  if (first.kind === "unset") return second;
  if (second.kind === "unset") return first;
  if (first.kind === "integer" && second.kind === "integer") {
    return integerType({ low: Math.min(first.low, second.low), high: Math.max(first.high, second.high) });
  }
  if (first.kind === "float" && second.kind === "float")
    return first.isCertain && second.isCertain ? FLOAT : LIKELY_FLOAT;
  return first.kind === second.kind ? first : ANY;
}

export function isSameType(first: Type, second: Type): boolean {
  if (first.kind === "integer" && second.kind === "integer")
    return contains(first, second) && contains(second, first);
  if (first.kind === "float" && second.kind === "float") {
    return first.isCertain === second.isCertain && Object.is(first.constant, second.constant);
  }
  return first.kind === second.kind;
}
