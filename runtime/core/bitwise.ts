import { callMetamethod } from "./calls.js";
import { current } from "./current.js";
import { runtimeError } from "./errors.js";
import { metamethod } from "./metatables.js";
import { coerceToNumber, integer, isSafeInteger, numberToInteger, TWO_TO_53 } from "./numbers.js";
import type { Site } from "./sites.js";
import { typeError, variableInfo } from "./type-errors.js";
import { isNumber, type Field, type Integer, type LuaNumber, type Result, type Value } from "./values.js";

const TWO_TO_32 = 4294967296;

/** 2^n by look-up: `**` is a call into C. */
const POWERS_OF_TWO: number[] = /* @__PURE__ */ Array.from({ length: 64 }, (_, exponent) => 2 ** exponent);

export function bitAnd(site: Site, left: Value, right: Value): Result {
  if (isSafeInteger(left) && isSafeInteger(right)) return join(high(left) & high(right), left & right);
  return bitwise(site, "$__band", left, right, (a, b) => a & b);
}

export function bitOr(site: Site, left: Value, right: Value): Result {
  if (isSafeInteger(left) && isSafeInteger(right)) return join(high(left) | high(right), left | right);
  return bitwise(site, "$__bor", left, right, (a, b) => a | b);
}

export function bitXor(site: Site, left: Value, right: Value): Result {
  if (isSafeInteger(left) && isSafeInteger(right)) return join(high(left) ^ high(right), left ^ right);
  return bitwise(site, "$__bxor", left, right, (a, b) => a ^ b);
}

export function bitNot(site: Site, operand: Value): Result {
  if (isSafeInteger(operand)) return join(~high(operand), ~operand);
  return bitwise(site, "$__bnot", operand, operand, (a) => ~a);
}

export function shiftLeft(site: Site, left: Value, right: Value): Result {
  if (isSafeInteger(left) && isSafeInteger(right) && right >= 0 && right < 64) {
    const result = left * POWERS_OF_TWO[right];
    if (Math.abs(result) < TWO_TO_53) return result;
  }
  return bitwise(site, "$__shl", left, right, shift);
}

export function shiftRight(site: Site, left: Value, right: Value): Result {
  if (isSafeInteger(left) && isSafeInteger(right) && left >= 0 && right >= 0 && right < 64) {
    return Math.floor(left / POWERS_OF_TWO[right]);
  }
  return bitwise(site, "$__shr", left, right, (value, count) => shift(value, -count));
}

function high(value: number): number {
  return Math.floor(value / TWO_TO_32);
}

function join(highBits: number, lowBits: number): Integer {
  const result = highBits * TWO_TO_32 + (lowBits >>> 0);
  return result > -TWO_TO_53 ? result : BigInt(result);
}

function shift(value: bigint, count: bigint): bigint {
  if (count <= -64n || count >= 64n) return 0n;
  return count < 0n ? BigInt.asUintN(64, value) >> -count : value << count;
}

function bitwise(
  site: Site,
  event: Field,
  left: Value,
  right: Value,
  compute: (left: bigint, right: bigint) => bigint,
): Result {
  const leftNumber = operandNumber(left);
  const rightNumber = operandNumber(right);
  const first = leftNumber === undefined ? undefined : numberToInteger(leftNumber);
  const second = rightNumber === undefined ? undefined : numberToInteger(rightNumber);
  if (first !== undefined && second !== undefined) return integer(compute(BigInt(first), BigInt(second)));
  const handler = metamethod(left, event) ?? metamethod(right, event);
  if (handler !== undefined) return callMetamethod(site, event, handler, left, right);
  if (leftNumber !== undefined && rightNumber !== undefined) {
    runtimeError(
      site,
      `number${variableInfo(site, first === undefined ? 0 : 1)} has no integer representation`,
    );
  }
  return typeError(
    site,
    "perform bitwise operation on",
    leftNumber === undefined ? left : right,
    leftNumber === undefined ? 0 : 1,
  );
}

function operandNumber(value: Value): LuaNumber | undefined {
  return isNumber(value) || current.state.dialect.coercesStrings ? coerceToNumber(value) : undefined;
}
