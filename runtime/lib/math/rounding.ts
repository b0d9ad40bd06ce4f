import { argumentError, checkAny, checkDouble, checkInteger } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import {
  coerceToNumber,
  float,
  floatToInteger,
  integer,
  isInt32,
  isInteger,
  isUnsignedLess,
  numberToInteger,
} from "../../core/numbers/numbers.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import { isNumber, type LuaNumber, type Result, type Value } from "../../core/model/values.js";

/** The functions that tell integers from floats. */

export function floor(site: Site, value?: Value): LuaNumber {
  if (typeof value === "number" && value > 0 && value < 0x7fffffff) return value | 0;
  return round(site, value, "math.floor", arguments.length, Math.floor);
}

export function ceil(site: Site, value?: Value): LuaNumber {
  if (typeof value === "number" && value > 0 && value < 0x7fffffff) return Math.ceil(value) | 0;
  return round(site, value, "math.ceil", arguments.length, Math.ceil);
}

/** An integer where one can hold the result. */
function round(
  site: Site,
  value: Value,
  name: string,
  given: number,
  toWhole: (value: number) => number,
): LuaNumber {
  if (typeof value === "bigint") return value;
  const whole = toWhole(checkDouble(site, value, 1, name, given));
  return current.state.dialect.integers ? (floatToInteger(whole) ?? whole) : whole;
}

export function abs(site: Site, value?: Value): LuaNumber {
  if (typeof value === "number") return Math.abs(value);
  if (typeof value === "bigint") return value < 0 ? integer(-value) : value;
  return float(Math.abs(checkDouble(site, value, 1, "math.abs", arguments.length)));
}

export function modf(site: Site, value?: Value): Result {
  const whole = round(site, value, "math.modf", arguments.length, Math.trunc);
  const double = checkDouble(site, value, 1, "math.modf");
  // C gives a fraction of zero the sign of the number.
  if (!current.state.dialect.integers && double < 0 && double === whole) return results(site, [whole, -0]);
  return results(site, [whole, float(double === Math.trunc(double) ? 0 : double - Math.trunc(double))]);
}

export function fmod(site: Site, left?: Value, right?: Value): LuaNumber {
  const name = "math.fmod";
  if (isInt32(left) && isInt32(right) && left > 0 && right > 0) return left % right;
  if (!isInteger(left) || !isInteger(right) || !current.state.dialect.integers) {
    const divisor = checkDouble(site, right, 2, name, arguments.length);
    return float(checkDouble(site, left, 1, name, arguments.length) % divisor);
  }
  if (right === 0) argumentError(site, 2, name, "zero");
  if (typeof left === "number" && typeof right === "number") return (left % right) + 0;
  return integer(BigInt(left) % BigInt(right));
}

export function tointeger(site: Site, value?: Value): Value {
  checkAny(site, 1, "math.tointeger", arguments.length);
  const number = coerceToNumber(value);
  return number === undefined ? undefined : numberToInteger(number);
}

export function type(site: Site, value?: Value): Value {
  checkAny(site, 1, "math.type", arguments.length);
  if (isInteger(value)) return "integer";
  return isNumber(value) ? "float" : undefined;
}

export function ult(site: Site, left?: Value, right?: Value): boolean {
  const first = checkInteger(site, left, 1, "math.ult", arguments.length);
  const second = checkInteger(site, right, 2, "math.ult", arguments.length);
  return isUnsignedLess(first, second);
}
