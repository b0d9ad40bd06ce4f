import { current } from "../model/current.js";
import { runtimeError } from "../calls/errors.js";
import {
  add64,
  floorDivide64,
  floorRemainder,
  modulo64,
  multiply64,
  productModulo64,
  subtract64,
} from "../numbers/int64.js";
import { isSafeInteger, TWO_TO_53 } from "../numbers/numbers.js";
import { floatPower } from "../numbers/power.js";
import type { Site } from "../model/sites.js";
import type { Field, Integer } from "../model/values.js";

export interface ArithmeticOperator {
  readonly event: Field;
  readonly float: (left: number, right: number) => number;
  /** Absent where the result is always a float. */
  readonly integer?: (left: Integer, right: Integer, site: Site) => Integer;
}

export const ADD: ArithmeticOperator = {
  event: "$__add",
  float: (left, right) => left + right,
  integer: add64,
};

export const SUBTRACT: ArithmeticOperator = {
  event: "$__sub",
  float: (left, right) => left - right,
  integer: subtract64,
};

export const MULTIPLY: ArithmeticOperator = {
  event: "$__mul",
  float: (left, right) => left * right,
  integer: multiply64,
};

export const DIVIDE: ArithmeticOperator = { event: "$__div", float: (left, right) => left / right };

export const POWER: ArithmeticOperator = { event: "$__pow", float: floatPower };

export const NEGATE: ArithmeticOperator = {
  event: "$__unm",
  float: (operand) => -operand,
  integer: (operand) => subtract64(0, operand),
};

export const FLOOR_DIVIDE: ArithmeticOperator = {
  event: "$__idiv",
  float: (left, right) => Math.floor(left / right),
  integer(left, right, site) {
    if (right === 0) runtimeError(site, "attempt to divide by zero");
    // A quotient of safe integers is never close enough to a whole number to round up to it.
    if (isSafeInteger(left) && isSafeInteger(right)) return Math.floor(left / right) + 0;
    return floorDivide64(left, right);
  },
};

export const MODULO: ArithmeticOperator = {
  event: "$__mod",
  float: (left, right) => (current.state.dialect.integers ? floatModulo : doubleModulo)(left, right),
  integer(left, right, site) {
    if (right === 0) runtimeError(site, "attempt to perform 'n%0'");
    if (isSafeInteger(left) && isSafeInteger(right)) return floatModulo(left, right) + 0;
    return modulo64(left, right);
  },
};

export function floatModulo(left: number, right: number): number {
  // On doubles, `%` is a slow call into C.
  const quick =
    left > 0 && left < TWO_TO_53 && right > 0 && isSafeInteger(right) ? floorRemainder(left, right) : -1;
  if (quick >= 0) return quick;
  const remainder = left % right;
  return (remainder > 0 ? right < 0 : remainder < 0 && right > 0) ? remainder + right : remainder;
}

/** `left % right` for safe integers, where `left >= 0` and `right > 0`. */
export function remainder(left: number, right: number): number {
  if (right > 0x7fffffff) return floorRemainder(left, right);
  // Without `| 0` V8 would see a double, and make a slow call of each `%` that the result comes to.
  return (left <= 0x7fffffff ? (left | 0) % (right | 0) : floorRemainder(left, right)) | 0;
}

/** `(left * right + addend) % divisor` for safe integers, where `divisor > 0`. */
export function productRemainder(left: number, right: number, addend: number, divisor: number): number {
  const product = left * right;
  const sum = product + addend;
  if (sum > 0 && sum < TWO_TO_53 && product < TWO_TO_53) return remainder(sum, divisor);
  if (isBelow31(left) && isBelow31(right) && isBelow31(addend) && isBelow31(divisor)) {
    const upper = floorRemainder(left * (right >>> 16), divisor);
    return floorRemainder(upper * 65536 + left * (right & 0xffff) + addend, divisor) | 0;
  }
  return productModulo64(left, right, addend, divisor) as number;
}

function isBelow31(value: number): boolean {
  return value >= 0 && value <= 0x7fffffff;
}

/** `%` in the dialects of doubles, which define it by this formula. */
export function doubleModulo(left: number, right: number): number {
  if ((left | 0) === left && (right | 0) === right && left > 0 && right > 0)
    return ((left | 0) % (right | 0)) | 0;
  return floorRemainder(left, right);
}
