import { callMetamethod } from "../calls/calls.js";
import { current } from "../model/current.js";
import { runtimeError } from "../calls/errors.js";
import { and64, or64, shift64, xor64 } from "../numbers/int64.js";
import { metamethod } from "../tables/metatables.js";
import { coerceToNumber, isInteger, isSafeInteger, numberToInteger } from "../numbers/numbers.js";
import type { Site } from "../model/sites.js";
import { typeError, variableInfo } from "../calls/type-errors.js";
import {
  isNumber,
  type Field,
  type Integer,
  type LuaNumber,
  type Result,
  type Value,
} from "../model/values.js";

export function bitAnd(site: Site, left: Value, right: Value): Result {
  return isInteger(left) && isInteger(right)
    ? and64(left, right)
    : bitwise(site, "$__band", left, right, and64);
}

export function bitOr(site: Site, left: Value, right: Value): Result {
  return isInteger(left) && isInteger(right) ? or64(left, right) : bitwise(site, "$__bor", left, right, or64);
}

export function bitXor(site: Site, left: Value, right: Value): Result {
  return isInteger(left) && isInteger(right)
    ? xor64(left, right)
    : bitwise(site, "$__bxor", left, right, xor64);
}

export function bitNot(site: Site, operand: Value): Result {
  return isInteger(operand) ? not(operand) : bitwise(site, "$__bnot", operand, operand, not);
}

export function shiftLeft(site: Site, left: Value, right: Value): Result {
  return isInteger(left) && isSafeInteger(right)
    ? shift64(left, right)
    : bitwise(site, "$__shl", left, right, toLeft);
}

export function shiftRight(site: Site, left: Value, right: Value): Result {
  return isInteger(left) && isSafeInteger(right)
    ? shift64(left, 0 - right)
    : bitwise(site, "$__shr", left, right, toRight);
}

function not(operand: Integer): Integer {
  return xor64(operand, -1);
}

function toLeft(value: Integer, count: Integer): Integer {
  return shift64(value, Number(count));
}

function toRight(value: Integer, count: Integer): Integer {
  return shift64(value, 0 - Number(count));
}

function bitwise(
  site: Site,
  event: Field,
  left: Value,
  right: Value,
  compute: (left: Integer, right: Integer) => Integer,
): Result {
  const leftNumber = operandNumber(left);
  const rightNumber = operandNumber(right);
  const first = leftNumber === undefined ? undefined : numberToInteger(leftNumber);
  const second = rightNumber === undefined ? undefined : numberToInteger(rightNumber);
  if (first !== undefined && second !== undefined) return compute(first, second);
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
  if (isNumber(value)) return value;
  return current.state.dialect.coercesStrings ? coerceToNumber(value) : undefined;
}
