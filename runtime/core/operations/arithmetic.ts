import { callMetamethod } from "../calls/calls.js";
import { runtimeError } from "../calls/errors.js";
import { typeError } from "../calls/type-errors.js";
import { current } from "../model/current.js";
import { MAY_SUSPEND } from "../model/site-format.js";
import { NATIVE, type Site } from "../model/sites.js";
import {
  isNumber,
  isTable,
  typeName,
  type Integer,
  type LuaFunction,
  type LuaNumber,
  type Result,
  type Value,
} from "../model/values.js";
import { add64, modulo64, multiply64, subtract64 } from "../numbers/int64.js";
import {
  coerceToNumber,
  doubleOrNaN,
  float,
  isInteger,
  isSafeInteger,
  toDouble,
  TWO_TO_53,
} from "../numbers/numbers.js";
import { lacksStringLibrary, metamethod } from "../tables/metatables.js";
import type { ArithmeticOperator } from "./operators.js";
import * as operators from "./operators.js";

/**
 * The commonest operators have paths of their own for doubles, for 64 bits and for a table's metamethod,
 * because what `arithmetic` reads from an operator is megamorphic.
 */

export function add(site: Site, left: Value, right: Value): Result {
  return typeof left === "number" && typeof right === "number" && (left | 0) === left && (right | 0) === right
    ? left + right
    : addDoubles(site, left, right);
}

function addDoubles(site: Site, left: Value, right: Value): Result {
  const result = doubleOrNaN(left) + doubleOrNaN(right);
  return isBelow53(result) ? numberFrom(left, right, result) : addOthers(site, left, right);
}

function addOthers(site: Site, left: Value, right: Value): Result {
  const own = isTable(left) ? left.meta?.$__add : undefined;
  if (typeof own === "function") return own(site, left, right);
  return isWide(left, right) ? add64(left, right as Integer) : arithmetic(site, operators.ADD, left, right);
}

export function subtract(site: Site, left: Value, right: Value): Result {
  return typeof left === "number" && typeof right === "number" && (left | 0) === left && (right | 0) === right
    ? left - right
    : subtractDoubles(site, left, right);
}

function subtractDoubles(site: Site, left: Value, right: Value): Result {
  const result = doubleOrNaN(left) - doubleOrNaN(right);
  return isBelow53(result) ? numberFrom(left, right, result) : subtractOthers(site, left, right);
}

function subtractOthers(site: Site, left: Value, right: Value): Result {
  const own = isTable(left) ? left.meta?.$__sub : undefined;
  if (typeof own === "function") return own(site, left, right);
  return isWide(left, right)
    ? subtract64(left, right as Integer)
    : arithmetic(site, operators.SUBTRACT, left, right);
}

export function multiply(site: Site, left: Value, right: Value): Result {
  const result = doubleOrNaN(left) * doubleOrNaN(right);
  return isBelow53(result) ? numberFrom(left, right, result) : multiplyOthers(site, left, right);
}

function multiplyOthers(site: Site, left: Value, right: Value): Result {
  const own = isTable(left) ? left.meta?.$__mul : undefined;
  if (typeof own === "function") return own(site, left, right);
  return isWide(left, right)
    ? multiply64(left, right as Integer)
    : arithmetic(site, operators.MULTIPLY, left, right);
}

function isWide(left: Value, right: Value): left is Integer {
  return typeof left === "bigint" ? isInteger(right) : typeof right === "bigint" && isSafeInteger(left);
}

export function modulo(site: Site, left: Value, right: Value): Result {
  if (!current.state.dialect.integers) return arithmetic(site, operators.MODULO, left, right);
  if (typeof left === "bigint" && isSafeInteger(right) && right !== 0) return modulo64(left, right);
  const dividend = doubleOrNaN(left);
  const divisor = doubleOrNaN(right);
  // The remainder of doubles is a slow call, so it is not worth starting for other operands.
  const result = dividend === dividend && divisor > 0 ? operators.floatModulo(dividend, divisor) : NaN;
  return settle(site, operators.MODULO, left, right, result);
}

export function floorDivide(site: Site, left: Value, right: Value): Result {
  return settle(
    site,
    operators.FLOOR_DIVIDE,
    left,
    right,
    Math.floor(doubleOrNaN(left) / doubleOrNaN(right)),
  );
}

export function negate(site: Site, operand: Value): Result {
  return settle(site, operators.NEGATE, operand, operand, -doubleOrNaN(operand));
}

export function divide(site: Site, left: Value, right: Value): Result {
  const result = doubleOrNaN(left) / doubleOrNaN(right);
  return result === result ? float(result) : arithmetic(site, operators.DIVIDE, left, right);
}

export function power(site: Site, left: Value, right: Value): Result {
  return arithmetic(site, operators.POWER, left, right);
}

/** `result` is the operation done in doubles. */
function settle(site: Site, operator: ArithmeticOperator, left: Value, right: Value, result: number): Result {
  return isBelow53(result) ? numberFrom(left, right, result) : arithmetic(site, operator, left, right);
}

/** False for NaN, which stands for an operand that is no double. */
function isBelow53(result: number): boolean {
  return Math.abs(result) < TWO_TO_53;
}

function numberFrom(left: Value, right: Value, result: number): LuaNumber {
  if (!isSafeInteger(left) || !isSafeInteger(right)) return float(result);
  return result === 0 && current.state.dialect.integers ? 0 : result;
}

function arithmetic(site: Site, operator: ArithmeticOperator, left: Value, right: Value): Result {
  if (isNumber(left) && isNumber(right)) return compute(site, operator, left, right);
  const owner = typeof left === "number" ? right : left;
  const own =
    isTable(owner) && current.state.typeMetas.number === undefined ? owner.meta?.[operator.event] : undefined;
  if (typeof own === "function") return own(site, left, right);
  const { coercesStrings } = current.state.dialect;
  const first = coercesStrings ? coerceToNumber(left) : left;
  const second = coercesStrings ? coerceToNumber(right) : right;
  if (isNumber(first) && isNumber(second)) return compute(site, operator, float(toDouble(first)), second);
  const handler = handlerOf(left, operator) ?? handlerOf(right, operator);
  if (handler !== undefined) return callMetamethod(site, operator.event, handler, left, right);
  return typeError(site, "perform arithmetic on", isNumber(first) ? right : left, isNumber(first) ? 1 : 0);
}

/** Without a string library, strings must still do arithmetic. */
function handlerOf(operand: Value, operator: ArithmeticOperator): Value {
  const standsIn =
    typeof operand === "string" && !current.state.dialect.coercesStrings && lacksStringLibrary();
  return standsIn ? stringMetamethod(operator) : metamethod(operand, operator.event);
}

function compute(site: Site, operator: ArithmeticOperator, left: LuaNumber, right: LuaNumber): LuaNumber {
  if (operator.integer && isInteger(left) && isInteger(right) && current.state.dialect.integers) {
    return operator.integer(left, right, site);
  }
  return float(operator.float(toDouble(left), toDouble(right)));
}

export function stringMetamethod(operator: ArithmeticOperator): LuaFunction {
  return (site, left, right) => {
    const first = coerceToNumber(left);
    const second = coerceToNumber(right);
    // Lua does this inside a C function, so a division by zero has no position.
    if (first !== undefined && second !== undefined) return compute(NATIVE, operator, first, second);
    const handler = typeof right === "string" ? undefined : metamethod(right, operator.event);
    // For the same reason, the other operand's metamethod cannot yield.
    if (handler !== undefined)
      return callMetamethod(site & ~MAY_SUSPEND, operator.event, handler, left, right);
    runtimeError(
      site,
      `attempt to ${operator.event.slice(3)} a '${typeName(left)}' with a '${typeName(right)}'`,
    );
  };
}
