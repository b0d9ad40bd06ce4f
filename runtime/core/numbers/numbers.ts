import { current } from "../model/current.js";
import { parseNumber } from "./number-parse.js";
import { Float, isNumber, type Integer, type LuaNumber, type Value } from "../model/values.js";

export const TWO_TO_53 = 9007199254740992;
export const TWO_TO_63 = 9223372036854775808;

export const isSafeInteger = Number.isSafeInteger as (value: unknown) => value is number;

/** The Lua float with this value. */
export function float(value: number): number | Float {
  return isSafeInteger(value) ? boxFloat(value) : value;
}

function boxFloat(value: number): number | Float {
  return current.state.dialect.integers ? new Float(value) : value;
}

/** The Lua integer with this value, wrapped to 64 bits. */
export function integer(value: bigint): Integer {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped > -9007199254740992n && wrapped < 9007199254740992n ? Number(wrapped) : wrapped;
}

export function isInteger(value: unknown): value is Integer {
  return isSafeInteger(value) || typeof value === "bigint";
}

export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function isUnsignedLess(left: Integer, right: Integer): boolean {
  return left < 0 === right < 0 ? left < right : right < 0;
}

export function toDouble(value: LuaNumber): number {
  return typeof value === "number" ? value : typeof value === "bigint" ? Number(value) : value.value;
}

/** The double of a value that is not a plain number, or NaN, which fails every fast path. */
export function unbox(value: Value): number {
  return value instanceof Float ? value.value : NaN;
}

export function doubleOrNaN(value: Value): number {
  return typeof value === "number" ? value : unbox(value);
}

/** The integer that is exactly this double, if there is one. */
export function floatToInteger(value: number): Integer | undefined {
  if (isSafeInteger(value)) return value + 0;
  return Number.isInteger(value) && value >= -TWO_TO_63 && value < TWO_TO_63 ? BigInt(value) : undefined;
}

/** The integer with exactly this number's value, if there is one. */
export function numberToInteger(value: LuaNumber): Integer | undefined {
  return typeof value === "bigint" ? value : floatToInteger(toDouble(value));
}

/** A number as it is, or the number that a string spells. */
export function coerceToNumber(value: Value): LuaNumber | undefined {
  if (typeof value === "string") return parseNumber(value, current.state.dialect.integers);
  return isNumber(value) ? value : undefined;
}

/** The double for a variable that holds unboxed floats. */
export function floatOrNaN(value: Value): number {
  return typeof value === "number" && !isSafeInteger(value) ? value : unbox(value);
}

/** The double for a variable that holds plain numbers. */
export function numberOrNaN(value: Value): number {
  return typeof value === "number" ? value : NaN;
}

/** In a dialect of doubles, whether JavaScript writes this value as Lua does. */
export function isPlainInteger(value: Value): boolean {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}
