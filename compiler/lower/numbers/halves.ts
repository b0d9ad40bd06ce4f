import * as js from "../../estree/builders.js";
import { contains, SAFE, UNSIGNED_32 } from "../../analyze/type-lattice.js";
import { splitsInHalves } from "../../analyze/widths.js";
import type { Js } from "../../estree/builders.js";
import type { Binary, Expression, LocalReference, Unary } from "../../tree.js";
import type { Body } from "../context/body.js";
import { place, sidesOf, splitHalf } from "../context/variables.js";
import { Attempt, partsOf, type Whole } from "./attempt.js";
import { probe } from "./probes.js";

/** A 64-bit integer as two signed 32-bit numbers. */
export interface Halves {
  low: Js;
  high: Js;
}

const ZERO = js.literal(0);
const TWO_TO_32 = js.literal(2 ** 32);
export const BIT_OPERATORS = { "&": "&", "|": "|", "~": "^" } as const;

function isWideVariable(body: Body, node: Expression): boolean {
  return node.kind === "Local" && !body.evaluated.has(node) && body.binding(node.variable).storage === "wide";
}

/** Whether an attempt computes an operator on halves, since it or an operand is likely to pass 53 bits. */
export function isInHalves(body: Body, node: Expression): boolean {
  if (!body.isInline || !splitsInHalves(node) || body.evaluated.has(node)) return false;
  const { widths, options } = body.chunk;
  const mayBeInteger = options.dialect.integers && body.typeOf(node).kind === "any";
  return mayBeInteger && (widths.isWide(node) || widths.hasWideOperand(node));
}

export function hasHalves(body: Body, node: Expression): boolean {
  return isWideVariable(body, node) || isInHalves(body, node);
}

/** Computes an expression on the bet that all of its operands are integers. No result overflows. */
export function halves(attempt: Attempt, node: Expression): Halves {
  const { body } = attempt;
  const constant = body.chunk.widths.constantOf(node);
  if (constant !== undefined) return { low: half(constant), high: half(constant >> 32n) };
  if (isWideVariable(body, node)) {
    const binding = body.binding((node as LocalReference).variable);
    const { boxed, high } = sidesOf(body, binding);
    attempt.check(boxed, js.isNull, "integer");
    return { low: place(body, binding), high: high! };
  }
  const isOperator = partsOf(body, node) !== undefined;
  if (isOperator && splitsInHalves(node) && body.typeOf(node).kind === "any") return operation(attempt, node);
  const isCounted = node.kind === "Unary" && !body.evaluated.has(node);
  return isOperator || isCounted || body.typeOf(node).kind !== "any"
    ? ofSafe(attempt, attempt.integer(node))
    : ofValue(attempt, node);
}

function half(value: bigint): Js {
  return js.literal(Number(BigInt.asIntN(32, value)));
}

function ofSafe(attempt: Attempt, whole: Whole): Halves {
  if (contains(UNSIGNED_32, whole)) return { low: wrap(whole.value), high: ZERO };
  const value = attempt.hold(whole.value);
  const floor = js.call(attempt.body.chunk.builtin("floor"), [js.binary(value, "/", TWO_TO_32)]);
  return { low: wrap(value), high: wrap(floor) };
}

function ofValue(attempt: Attempt, node: Expression): Halves {
  const { body } = attempt;
  const value = probe(attempt, node);
  return attempt.once(value, () => {
    attempt.guards.push(js.isNull(body.call("splitInteger", [value])));
    return hold(attempt, { low: splitHalf(body, "low"), high: splitHalf(body, "high") });
  });
}

function hold(attempt: Attempt, { low, high }: Halves): Halves {
  return { low: attempt.hold(low), high: attempt.hold(high) };
}

function wrap(value: Js): Js {
  return js.binary(value, "|", ZERO);
}

function unsigned(value: Js): Js {
  return js.binary(value, ">>>", ZERO);
}

function isZero(value: Js): boolean {
  return value.type === "Literal" && value.value === 0;
}

/** Halves have no effects, so one that does not matter is dropped. */
function bits(left: Js, operator: "&" | "|" | "^", right: Js): Js {
  if (!isZero(left) && !isZero(right)) return js.binary(left, operator, right);
  return operator === "&" ? ZERO : isZero(left) ? right : left;
}

function shift(value: Js, operator: "<<" | ">>>", count: number): Js {
  return count === 0 || isZero(value) ? value : js.binary(value, operator, js.literal(count));
}

function operation(attempt: Attempt, node: Binary | Unary): Halves {
  if (node.kind === "Unary") {
    const operand = halves(attempt, node.operand);
    if (node.operator === "-") return sum(attempt, { low: ZERO, high: ZERO }, "-", operand);
    return { low: js.unary("~", operand.low), high: js.unary("~", operand.high) };
  }
  const { operator } = node;
  const left = halves(attempt, node.left);
  if (operator === "<<" || operator === ">>") return shifted(attempt, left, operator, node.right);
  const right = halves(attempt, node.right);
  if (operator === "+" || operator === "-") return sum(attempt, left, operator, right);
  if (operator === "*") return product(attempt, hold(attempt, left), hold(attempt, right));
  const bitwise = BIT_OPERATORS[operator as "&"];
  return { low: bits(left.low, bitwise, right.low), high: bits(left.high, bitwise, right.high) };
}

/** The carry comes from the top bits, because a comparison would be a branch that no processor can predict. */
function sum(attempt: Attempt, left: Halves, operator: "+" | "-", right: Halves): Halves {
  const [first, second] = [attempt.hold(left.low), attempt.hold(right.low)];
  const low = attempt.hold(wrap(js.binary(first, operator, second)));
  const [augend, result] = operator === "+" ? [first, js.unary("~", low)] : [js.unary("~", first), low];
  const carry = js.binary(bits(augend, "&", second), "|", js.binary(bits(augend, "|", second), "&", result));
  const high = js.binary(js.binary(left.high, operator, right.high), operator, shift(carry, ">>>", 31));
  return { low, high: wrap(high) };
}

/** The product of the low halves is off by less than 2^12 as a double, so rounding finds its high half. */
function product(attempt: Attempt, left: Halves, right: Halves): Halves {
  const multiply = (first: Js, second: Js): Js =>
    isZero(first) || isZero(second) ? ZERO : js.call(attempt.body.chunk.builtin("imul"), [first, second]);
  const low = attempt.hold(multiply(left.low, right.low));
  const upper = js.binary(js.binary(unsigned(left.low), "*", unsigned(right.low)), "-", unsigned(low));
  const carry = wrap(js.binary(js.binary(upper, "/", TWO_TO_32), "+", js.literal(0.5)));
  const crossed = js.binary(multiply(left.low, right.high), "+", multiply(left.high, right.low));
  return { low, high: wrap(js.binary(crossed, "+", carry)) };
}

function shifted(attempt: Attempt, operand: Halves, operator: "<<" | ">>", by: Expression): Halves {
  const { body } = attempt;
  const constant = body.chunk.widths.constantOf(by);
  if (constant === undefined) {
    const { low, high } = hold(attempt, operand);
    const { value } = attempt.integer(by);
    const count = attempt.hold(operator === "<<" ? value : js.binary(ZERO, "-", value));
    return {
      low: body.call("shiftedLow", [high, low, count]),
      high: body.call("shiftedHigh", [high, low, count]),
    };
  }
  const count = Number(operator === "<<" ? constant : -constant);
  if (count === 0) return operand;
  if (Math.abs(count) >= 64) return { low: ZERO, high: ZERO };
  if (count >= 32) return { low: ZERO, high: shift(operand.low, "<<", count - 32) };
  if (count <= -32) return { low: shift(operand.high, ">>>", -count - 32), high: ZERO };
  if (count > 0) {
    const low = attempt.hold(operand.low);
    return {
      low: shift(low, "<<", count),
      high: bits(shift(operand.high, "<<", count), "|", shift(low, ">>>", 32 - count)),
    };
  }
  const high = attempt.hold(operand.high);
  return {
    low: bits(shift(operand.low, ">>>", -count), "|", shift(high, "<<", 32 + count)),
    high: shift(high, ">>>", -count),
  };
}

/** The number that halves stand for, if it is a safe integer. */
export function narrow(attempt: Attempt, { low, high }: Halves): Whole {
  if (isZero(high)) return { value: unsigned(low), ...UNSIGNED_32 };
  const value = js.binary(js.binary(high, "*", TWO_TO_32), "+", unsigned(low));
  return { value: attempt.check(value, (first) => attempt.body.isInteger(first)), ...SAFE };
}

/** The Lua integer that halves stand for. */
export function joined(body: Body, { low, high }: Halves): Js {
  return isZero(high) ? unsigned(low) : body.call("joinHalves", [high, low]);
}
