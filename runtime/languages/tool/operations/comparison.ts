import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { mismatch } from "../model/halt.js";
import { Color, DateTime, DWORD, Handle, NO_NUMBER, numberOf, rankOf } from "../model/values.js";

/** Below, at or above zero; NaN if a number is. Nothing for values that have no order. */
function order(left: Value, right: Value): number | undefined {
  if (typeof left === "string") return typeof right === "string" ? compare(left, right) : undefined;
  if (left instanceof DateTime) return right instanceof DateTime ? left.payload - right.payload : undefined;
  const leftRank = rankOf(left);
  const rightRank = rankOf(right);
  if (leftRank === NO_NUMBER || rightRank === NO_NUMBER) return undefined;
  return Math.max(leftRank, rightRank) === DWORD
    ? compare(numberOf(left) >>> 0, numberOf(right) >>> 0)
    : compare(numberOf(left), numberOf(right));
}

function compare<Ordered extends string | number>(left: Ordered, right: Ordered): number {
  if (left === right) return 0;
  if (left < right) return -1;
  return left > right ? 1 : NaN;
}

/** A Handle or a Color is compared as its number, so that `file == 0` or `file > 0` can tell a failed open. */
function comparable(value: Value): Value {
  return value instanceof Handle || value instanceof Color ? value.payload : value;
}

/** Values of unrelated types are unequal. */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left === undefined || right === undefined || typeof left === "string") return false;
  return order(comparable(left), comparable(right)) === 0;
}

/** What `left operator right` compares with zero. */
export function difference(site: Site, operator: string, left: Value, right: Value): number {
  return order(comparable(left), comparable(right)) ?? mismatch(site, operator, left, right);
}
