/** The whole of each arithmetic operator. Compiled code calls these where an operand is not a Long. */
import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { type Arithmetic, isInt, onFloats, onInts } from "../../c-like/numbers.js";
import { mismatch } from "../model/halt.js";
import { textOf } from "../model/text.js";
import { DOUBLE, double, DWORD, DWord, NO_NUMBER, numberOf, rankOf } from "../model/values.js";

type Operator = (site: Site, left: Value, right: Value) => Value;

/** Where the bits of the signed result would differ. */
const onUnsigned: Partial<Record<string, Arithmetic>> = {
  "/": onFloats["/"],
  "%": onFloats["%"],
  ">>": (left, right) => left >>> right,
};

/** As in C, two Bytes give a Long. */
function arithmetic(operator: keyof typeof onInts): Operator {
  const onLongs = onInts[operator];
  const onDWords = onUnsigned[operator] ?? onLongs;
  const onDoubles = (onFloats as Partial<Record<string, Arithmetic>>)[operator];
  const general: Operator = (site, left, right) => {
    const leftRank = rankOf(left);
    const rightRank = rankOf(right);
    if (leftRank === NO_NUMBER || rightRank === NO_NUMBER) mismatch(site, operator, left, right);
    if (leftRank === DOUBLE || rightRank === DOUBLE)
      return onDoubles
        ? double(onDoubles(numberOf(left), numberOf(right)))
        : mismatch(site, operator, left, right);
    if (leftRank !== DWORD && rightRank !== DWORD) return onLongs(numberOf(left), numberOf(right));
    return new DWord(onDWords(numberOf(left) >>> 0, numberOf(right) >>> 0) >>> 0);
  };
  if (!onDoubles) return general;
  // Small enough for V8 to inline, so that a Double is not allocated between two operators.
  return (site, left, right) =>
    typeof left === "number" && typeof right === "number" && !(isInt(left) && isInt(right))
      ? double(onDoubles(left, right))
      : general(site, left, right);
}

const sum = arithmetic("+");
export const subtract = arithmetic("-");
export const multiply = arithmetic("*");
export const divide = arithmetic("/");
export const modulo = arithmetic("%");
export const bitOr = arithmetic("|");
export const bitXor = arithmetic("^");
export const bitAnd = arithmetic("&");
export const shiftLeft = arithmetic("<<");
export const shiftRight = arithmetic(">>");

export function add(site: Site, left: Value, right: Value): Value {
  return typeof left === "string" || typeof right === "string"
    ? join(site, left, right)
    : sum(site, left, right);
}

function join(site: Site, left: Value, right: Value): string {
  if (!isJoinable(left) || !isJoinable(right)) mismatch(site, "+", left, right);
  const first = textOf(left);
  const second = textOf(right);
  allocate(first.length + second.length);
  return first + second;
}

function isJoinable(value: Value): boolean {
  return typeof value === "string" || rankOf(value) !== NO_NUMBER;
}

/** `operator` is what a message names. */
function numeric(site: Site, operator: string, operand: Value): Value {
  return rankOf(operand) === NO_NUMBER ? mismatch(site, operator, operand) : operand;
}

export function negate(site: Site, operand: Value): Value {
  if (rankOf(operand) === DOUBLE) return double(-numberOf(operand));
  return subtract(site, 0, numeric(site, "-", operand));
}

export function invert(site: Site, operand: Value): Value {
  if (rankOf(operand) === DOUBLE) mismatch(site, "~", operand);
  return bitXor(site, numeric(site, "~", operand), -1);
}

export const plus = (site: Site, operand: Value): Value => numeric(site, "+", operand);
export const increment = (site: Site, operand: Value): Value => sum(site, numeric(site, "++", operand), 1);
export const decrement = (site: Site, operand: Value): Value =>
  subtract(site, numeric(site, "--", operand), 1);

/** A literal that is too large for a Long. */
export function dword(_site: Site, value: number): DWord {
  return new DWord(value);
}
