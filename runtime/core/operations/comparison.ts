import { callMetamethod } from "../calls/calls.js";
import { current } from "../model/current.js";
import { runtimeError } from "../calls/errors.js";
import { displayType, metamethod } from "../tables/metatables.js";
import { doubleOrNaN } from "../numbers/numbers.js";
import { withValue } from "../calls/results.js";
import type { Site } from "../model/sites.js";
import { Float, isNumber, isTable, isTruthy, typeName, Userdata } from "../model/values.js";
import type { Field, LuaNumber, Suspended, Table, Value } from "../model/values.js";

/** JavaScript compares a bigint with a number exactly, as Lua compares an integer with a float. */
function comparable(value: LuaNumber): number | bigint {
  return typeof value === "object" ? value.value : value;
}

export function rawEquals(left: Value, right: Value): boolean {
  // oxlint-disable-next-line eqeqeq
  return left === right || (isNumber(left) && isNumber(right) && comparable(left) == comparable(right));
}

/** Whether `value` is the boxed float that equals `number`. */
export function isFloatOf(value: Value, number: number): boolean {
  return value instanceof Float && value.value === number;
}

export function equals(site: Site, left: Value, right: Value): boolean | Suspended {
  if (typeof left === "string") return typeof right === "string" && left === right;
  if (typeof left === "number" && typeof right === "number") return left === right;
  if (typeof left !== "object") return rawEquals(left, right);
  if (left === right) return true;
  if (left instanceof Float)
    return right instanceof Float ? left.value === right.value : left.value === right;
  return (
    typeof right === "object" &&
    current.comparesByMetamethod &&
    objectsEqual(site, left as Table, right as Table)
  );
}

function objectsEqual(site: Site, left: Table | Userdata, right: Table | Userdata): boolean | Suspended {
  const handler = left.meta?.$__eq ?? right.meta?.$__eq;
  if (
    handler === undefined ||
    !(isTable(left) ? isTable(right) : left instanceof Userdata && right instanceof Userdata)
  ) {
    return false;
  }
  if (current.state.dialect.sharedEquality && left.meta?.$__eq !== right.meta?.$__eq) return false;
  return withValue(site, callMetamethod(site, "$__eq", handler, left, right), isTruthy);
}

export function lessThan(site: Site, left: Value, right: Value): boolean | Suspended {
  return typeof left === "number" && typeof right === "number" ? left < right : isLess(site, left, right);
}

export function lessOrEqual(site: Site, left: Value, right: Value): boolean | Suspended {
  return typeof left === "number" && typeof right === "number" ? left <= right : isAtMost(site, left, right);
}

function isLess(site: Site, left: Value, right: Value): boolean | Suspended {
  if (typeof left === "string" && typeof right === "string") return left < right;
  const first = doubleOrNaN(left);
  const second = doubleOrNaN(right);
  return first < second || (!(first >= second) && isLessSlowly(site, left, right));
}

function isLessSlowly(site: Site, left: Value, right: Value): boolean | Suspended {
  if (isNumber(left) && isNumber(right)) return comparable(left) < comparable(right);
  const handler = orderHandler(left, right, "$__lt");
  if (handler === undefined) orderError(site, left, right);
  return withValue(site, callMetamethod(site, "$__lt", handler, left, right), isTruthy);
}

function isAtMost(site: Site, left: Value, right: Value): boolean | Suspended {
  if (typeof left === "string" && typeof right === "string") return left <= right;
  const first = doubleOrNaN(left);
  const second = doubleOrNaN(right);
  return first <= second || (!(first > second) && isAtMostSlowly(site, left, right));
}

function isAtMostSlowly(site: Site, left: Value, right: Value): boolean | Suspended {
  if (isNumber(left) && isNumber(right)) return comparable(left) <= comparable(right);
  const handler = orderHandler(left, right, "$__le");
  if (handler !== undefined)
    return withValue(site, callMetamethod(site, "$__le", handler, left, right), isTruthy);
  // The reference build keeps the older rule: without `__le`, `a <= b` is `not (b < a)`.
  const reversed = current.state.dialect.orderFallback ? orderHandler(right, left, "$__lt") : undefined;
  if (reversed === undefined) orderError(site, left, right);
  return withValue(site, callMetamethod(site, "$__le", reversed, right, left), (value) => !isTruthy(value));
}

/** `left > right` is `right < left`, with the operands evaluated as written. */
export function greaterThan(site: Site, left: Value, right: Value): boolean | Suspended {
  return typeof left === "number" && typeof right === "number" ? left > right : isLess(site, right, left);
}

export function greaterOrEqual(site: Site, left: Value, right: Value): boolean | Suspended {
  return typeof left === "number" && typeof right === "number" ? left >= right : isAtMost(site, right, left);
}

function orderHandler(left: Value, right: Value, event: Field): Value {
  const handler = metamethod(left, event);
  if (!current.state.dialect.sharedOrder) return handler ?? metamethod(right, event);
  return handler === metamethod(right, event) && typeName(left) === typeName(right) ? handler : undefined;
}

function orderError(site: Site, left: Value, right: Value): never {
  const first = displayType(left);
  const second = displayType(right);
  runtimeError(
    site,
    `attempt to compare ${first === second ? `two ${first} values` : `${first} with ${second}`}`,
  );
}
