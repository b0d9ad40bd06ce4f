import type { Integer, Value } from "../model/values.js";

/**
 * Integer operations with 64-bit wrap-around. Operands pass through a typed array: V8 then computes in machine
 * words and allocates only the result, where `BigInt()`, `Number()` and BigInt shifts each call into its runtime.
 */
const words = /* @__PURE__ */ new BigInt64Array(2);
const halves = /* @__PURE__ */ (() => new Int32Array(words.buffer))();
const HIGH = /* @__PURE__ */ (() => new Int32Array(BigInt64Array.of(1n).buffer)[0])();
const LOW = /* @__PURE__ */ (() => 1 - HIGH)();

const TWO_TO_32 = 4294967296;

function load(word: number, value: Integer): void {
  if (typeof value === "bigint") words[word] = value;
  else {
    halves[2 * word + LOW] = value;
    halves[2 * word + HIGH] = Math.floor(value / TWO_TO_32);
  }
}

function loadBoth(left: Integer, right: Integer): void {
  load(0, left);
  load(1, right);
}

function outcome(): Integer {
  const low = halves[LOW];
  const high = halves[HIGH];
  if (high === low >> 31) return low;
  const value = high * TWO_TO_32 + (low >>> 0);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : words[0];
}

export function fromHalves(high: number, low: number): Integer {
  halves[HIGH] = high;
  halves[LOW] = low;
  return outcome();
}

export function add64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  words[0] += words[1];
  return outcome();
}

export function subtract64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  words[0] -= words[1];
  return outcome();
}

export function multiply64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  words[0] *= words[1];
  return outcome();
}

export function and64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  return fromHalves(halves[HIGH] & halves[2 + HIGH], halves[LOW] & halves[2 + LOW]);
}

export function or64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  return fromHalves(halves[HIGH] | halves[2 + HIGH], halves[LOW] | halves[2 + LOW]);
}

export function xor64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  return fromHalves(halves[HIGH] ^ halves[2 + HIGH], halves[LOW] ^ halves[2 + LOW]);
}

/** The low and the high half of the integer that `splitInteger` was given last. */
export const HALVES = /* @__PURE__ */ new Int32Array(2);

/** Gives `null` for an integer, and any other value back. */
export function splitInteger(value: Value): Value | null {
  if (typeof value !== "number" || value >>> 0 !== value) return splitOthers(value);
  HALVES[0] = value;
  HALVES[1] = 0;
  return null;
}

function splitOthers(value: Value): Value | null {
  if (typeof value === "bigint") {
    words[0] = value;
    HALVES[0] = halves[LOW];
    HALVES[1] = halves[HIGH];
  } else if (Number.isSafeInteger(value)) {
    HALVES[0] = value as number;
    HALVES[1] = Math.floor((value as number) / TWO_TO_32);
  } else return value;
  return null;
}

/** The value of a variable that compiled code holds in halves. */
export function wideValue(boxed: Value | null, high: number, low: number): Value {
  return boxed === null ? fromHalves(high, low) : boxed;
}

/** Shifts left, or right for a negative `count`, and fills with zeros. */
export function shift64(value: Integer, count: number): Integer {
  load(0, value);
  const low = halves[LOW];
  const high = halves[HIGH];
  return fromHalves(shiftedHigh(high, low, count), shiftedLow(high, low, count));
}

/** JavaScript takes a count modulo 32, so `-count` is also what is left of the half. */
export function shiftedLow(high: number, low: number, count: number): number {
  if (count >= 0) return count < 32 ? low << count : 0;
  if (count > -32) return (low >>> -count) | (high << count);
  return count > -64 ? (high >>> -count) | 0 : 0;
}

export function shiftedHigh(high: number, low: number, count: number): number {
  if (count <= 0) return count > -32 ? (high >>> -count) | 0 : 0;
  if (count < 32) return (high << count) | (low >>> -count);
  return count < 64 ? low << count : 0;
}

/** `%` by a positive divisor of at most 31 bits. Sixteen bits at a time, each dividend is a safe integer. */
export function halvesRemainder(high: number, low: number, divisor: number): number {
  const upper = floorRemainder(floorRemainder(high, divisor) * 65536 + (low >>> 16), divisor);
  return floorRemainder(upper * 65536 + (low & 0xffff), divisor) | 0;
}

/** Lua's `%`, for a divisor that is not zero. */
export function modulo64(left: Integer, right: Integer): Integer {
  load(0, left);
  return reduce(right);
}

/** `(left * right + addend) % divisor`, without allocating what comes between. */
export function productModulo64(left: number, right: number, addend: number, divisor: number): Integer {
  loadBoth(left, right);
  words[0] *= words[1];
  load(1, addend);
  words[0] += words[1];
  return reduce(divisor);
}

function reduce(right: Integer): Integer {
  if (typeof right === "number" && right > 0 && right <= 0x7fffffff)
    return halvesRemainder(halves[HIGH], halves[LOW], right);
  load(1, right);
  const remainder = words[0] % words[1];
  words[0] = remainder !== 0n && remainder < 0n !== right < 0 ? remainder + words[1] : remainder;
  return outcome();
}

/** Lua's `//`, for a divisor that is not zero. */
export function floorDivide64(left: Integer, right: Integer): Integer {
  loadBoth(left, right);
  const roundsDown = left < 0 !== right < 0 && words[0] % words[1] !== 0n;
  words[0] = words[0] / words[1] - (roundsDown ? 1n : 0n);
  return outcome();
}

/**
 * Exact for a positive whole `right`, where `left` is from 0 to 2^53 or has 32 bits. There is one exception: a
 * fraction just short of a multiple comes out below zero.
 */
export function floorRemainder(left: number, right: number): number {
  return left - Math.floor(left / right) * right;
}
