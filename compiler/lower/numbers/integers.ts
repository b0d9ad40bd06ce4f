import { rangeOf } from "../../analyze/ranges.js";
import { contains, SAFE, UNSIGNED_32, type Range } from "../../analyze/type-lattice.js";
import type { Js } from "../../estree/builders.js";
import type { Binary, Call, Expression } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isUnboxed, place } from "../context/variables.js";
import { isUsuallyIndex } from "../tables/indexing.js";
import { mathFunction, partsOf, type Attempt, type Whole } from "./attempt.js";
import { checkCallee, double, exact } from "./doubles.js";
import { BIT_OPERATORS, halves, hasHalves, isInHalves, narrow } from "./halves.js";
import { probe, probeLength } from "./probes.js";
import * as js from "../../estree/builders.js";

const ZERO = js.literal(0);
const SIGNED_32: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 };
const SHIFT_COUNT: Range = { low: 0, high: 31 };

/** Computes an expression on the bet that all of its operands are integers. */
export function integer(attempt: Attempt, node: Expression): Whole {
  const { body } = attempt;
  const type = body.typeOf(node);
  const isConstant =
    type.kind === "integer" && type.low === type.high && (node.kind === "Local" || node.kind === "Integer");
  if (isConstant) return constant(type.low);
  if (hasHalves(body, node) && !isMasked(body, node)) return narrow(attempt, halves(attempt, node));
  const isEvaluated = body.evaluated.has(node);
  if (node.kind === "Unary" && node.operator === "#" && !isEvaluated)
    return { value: probeLength(attempt, node), ...UNSIGNED_32 };
  if (partsOf(body, node) === undefined) {
    if (type.kind === "integer") return { ...type, value: probe(attempt, node) };
    const binding = node.kind === "Local" ? body.binding(node.variable) : undefined;
    const read =
      binding?.storage === "split" && isUnboxed(binding) && type.kind === "any"
        ? place(body, binding)
        : probe(attempt, node);
    return { value: attempt.check(read, (first) => body.isInteger(first), "integer"), ...SAFE };
  }
  if (type.kind === "float") {
    attempt.guards.push(js.literal(false));
    return constant(0);
  }
  if (node.kind === "Call") return mathCall(attempt, node);
  if (node.kind === "Binary") return operation(attempt, node);
  const offset = node.kind === "Unary" && node.operator === "~" ? -1 : 0;
  return combine(attempt, "-", constant(offset), integer(attempt, partsOf(body, node)![0]));
}

/** Whether a mask of at most 32 bits leaves only the low half of what is computed. */
export function isMasked(body: Body, node: Expression): boolean {
  if (node.kind !== "Binary" || node.operator !== "&") return false;
  return [node.left, node.right].some((side) => {
    const type = body.typeOf(side);
    return type.kind === "integer" && contains(UNSIGNED_32, type);
  });
}

function constant(value: number): Whole {
  return { value: js.literal(value), low: value, high: value };
}

function mathCall(attempt: Attempt, node: Call): Whole {
  const { body } = attempt;
  checkCallee(attempt, node);
  if (mathFunction(body, node) === "mathAbs") {
    return {
      ...SAFE,
      low: 0,
      value: js.call(body.chunk.builtin("abs"), [integer(attempt, node.arguments[0]).value]),
    };
  }
  const operand = exact(attempt, double(attempt, node.arguments[0], true));
  return checkSafe(
    attempt,
    js.binary(js.call(body.chunk.builtin("floor"), [operand.value]), "+", ZERO),
    SAFE,
  );
}

function checkSafe(attempt: Attempt, value: Js, { low, high }: Range): Whole {
  const checked = attempt.check(value, (first) => attempt.body.isInteger(first));
  return { value: checked, low: Math.max(low, SAFE.low), high: Math.min(high, SAFE.high) };
}

function combine(attempt: Attempt, operator: "+" | "-" | "*", left: Whole, right: Whole): Whole {
  const range = rangeOf(operator, left, right);
  const mayBeFalseZero =
    operator === "*" && left.low <= 0 && right.low <= 0 && (left.low < 0 || right.low < 0);
  const result = js.binary(left.value, operator, right.value);
  const value = mayBeFalseZero ? js.binary(result, "+", ZERO) : result;
  return contains(SAFE, range) ? { value, ...range } : checkSafe(attempt, value, range);
}

/** Guards the bounds of `range` that are not already known to hold. */
function within(attempt: Attempt, operand: Whole, { low, high }: Range): Whole {
  let { value } = operand;
  if (operand.low < low)
    value = attempt.check(value, (first) => js.binary(first, ">=", js.literal(low)), `>=${low}`);
  if (operand.high > high)
    value = attempt.check(value, (first) => js.binary(first, "<=", js.literal(high)), `<=${high}`);
  return {
    value,
    low: Math.min(Math.max(operand.low, low), high),
    high: Math.max(Math.min(operand.high, high), low),
  };
}

function operation(attempt: Attempt, node: Binary): Whole {
  const { body } = attempt;
  const { operator } = node;
  if (operator === "&") return mask(attempt, node);
  const divisor = body.typeOf(node.right);
  if (
    operator === "%" &&
    divisor.kind === "integer" &&
    divisor.low === divisor.high &&
    isPowerOfTwo(divisor.low)
  ) {
    const bits = low32(attempt, node.left);
    integer(attempt, node.right);
    return unsigned(js.binary(bits, "&", js.literal(divisor.low - 1)), { low: 0, high: divisor.low - 1 });
  }
  if (
    operator === "%" &&
    hasHalves(body, node.left) &&
    productTerms(attempt, node.left)?.some((term) => hasHalves(body, term)) !== false
  ) {
    const { low, high } = halves(attempt, node.left);
    const modulus = within(attempt, integer(attempt, node.right), { low: 1, high: SIGNED_32.high });
    return {
      value: body.call("halvesRemainder", [high, low, modulus.value]),
      low: 0,
      high: modulus.high - 1,
    };
  }
  const terms =
    operator === "%" && body.typeOf(node).kind !== "integer" ? productTerms(attempt, node.left) : undefined;
  if (terms !== undefined) {
    const [first, second, addend = constant(0)] = terms.map((term) => integer(attempt, term));
    const modulus = within(attempt, integer(attempt, node.right), { ...SAFE, low: 1 });
    const value = body.call(
      "productRemainder",
      [first, second, addend, modulus].map((term) => term.value),
    );
    return { value, low: 0, high: modulus.high - 1 };
  }
  const [left, right] = [integer(attempt, node.left), integer(attempt, node.right)];
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return combine(attempt, operator, left, right);
    case "//":
      return quotient(attempt, left, within(attempt, right, { ...SAFE, low: 1 }));
    case "%": {
      const [dividend, positive] = [
        within(attempt, left, { ...SAFE, low: 0 }),
        within(attempt, right, { ...SAFE, low: 1 }),
      ];
      // V8 calls C's slow `fmod` once an operand outgrows 32 bits, as hashes and products do, but counters do not.
      const isSmall =
        contains(SIGNED_32, left) || (isUsuallyIndex(body.typeOf(node.left)) && !hasProduct(node.left));
      const value = isSmall
        ? js.binary(dividend.value, "%", positive.value)
        : body.call("remainder", [dividend.value, positive.value]);
      return { value, ...rangeOf("%", dividend, positive) };
    }
    case "<<": {
      if (right.low === right.high && right.low >= 0 && right.low < 53)
        return combine(attempt, "*", left, constant(2 ** right.low));
      const count = within(attempt, right, SHIFT_COUNT);
      return combine(
        attempt,
        "*",
        left,
        unsigned(js.binary(js.literal(1), "<<", count.value), { low: 1, high: 2 ** count.high }),
      );
    }
    case ">>": {
      const isWide = hasProduct(node.left) && !contains(UNSIGNED_32, left);
      if (right.low === right.high && right.low >= 0 && right.low < 53 && (isWide || right.low > 31)) {
        return quotient(attempt, within(attempt, left, { ...SAFE, low: 0 }), constant(2 ** right.low));
      }
      const [bits, count] = [within(attempt, left, UNSIGNED_32), within(attempt, right, SHIFT_COUNT)];
      return { value: js.binary(bits.value, ">>>", count.value), ...rangeOf(">>", bits, count) };
    }
    default: {
      const [first, second] = [within(attempt, left, UNSIGNED_32), within(attempt, right, UNSIGNED_32)];
      return unsigned(
        js.binary(first.value, BIT_OPERATORS[operator as "|" | "~"], second.value),
        rangeOf(operator, first, second),
      );
    }
  }
}

/** `a`, `b` and any `c` of `a * b + c`, which hashes and modular powers let grow past 2^53. */
function productTerms({ body }: Attempt, node: Expression): Expression[] | undefined {
  const parts = node.kind === "Binary" && body.typeOf(node).kind === "any" ? partsOf(body, node) : undefined;
  if (parts === undefined || node.kind !== "Binary") return undefined;
  if (node.operator !== "+") return node.operator === "*" ? parts : undefined;
  const isProduct =
    node.left.kind === "Binary" && node.left.operator === "*" && body.typeOf(node.left).kind !== "float";
  const factors = isProduct ? partsOf(body, node.left) : undefined;
  return factors && [...factors, node.right];
}

function quotient(attempt: Attempt, dividend: Whole, divisor: Whole): Whole {
  const value = js.call(attempt.body.chunk.builtin("floor"), [js.binary(dividend.value, "/", divisor.value)]);
  return { value, ...rangeOf("//", dividend, divisor) };
}

function isPowerOfTwo(value: number): boolean {
  return value > 0 && value <= 2 ** 32 && 2 ** Math.round(Math.log2(value)) === value;
}

function hasProduct(node: Expression): boolean {
  if (node.kind !== "Binary") return false;
  return (
    node.operator === "*" ||
    ("+-".includes(node.operator) && (hasProduct(node.left) || hasProduct(node.right)))
  );
}

/** The result of a JavaScript bitwise operator, which is signed. */
function unsigned(bits: Js, range: Range): Whole {
  return { value: contains(SIGNED_32, range) ? bits : js.binary(bits, ">>>", ZERO), ...range };
}

/** With a mask of at most 32 bits on one side, only the low bits of the other matter. */
function mask(attempt: Attempt, node: Binary): Whole {
  const rank = (side: Expression): number => {
    const type = attempt.body.typeOf(side);
    if (type.kind === "integer" && contains(UNSIGNED_32, type)) return 2;
    return side.kind === "Unary" || side.kind === "Binary" ? 0 : 1;
  };
  const [narrow, other] =
    rank(node.left) > rank(node.right) ? [node.left, node.right] : [node.right, node.left];
  const bits = low32(attempt, other);
  const limit = within(attempt, integer(attempt, narrow), UNSIGNED_32);
  return unsigned(js.binary(bits, "&", limit.value), { low: 0, high: limit.high });
}

/** Of a shift: whether its low half takes more than that of its operand, or its count may pass 31. */
function needsHalves(body: Body, node: Binary): boolean {
  const count = body.chunk.widths.constantOf(node.right);
  return (
    isInHalves(body, node) && (node.operator === ">>" || count === undefined || count < 0n || count > 31n)
  );
}

/** A number with the same low 32 bits as an integer expression, however far that overflows. */
function low32(attempt: Attempt, node: Expression): Js {
  const { body } = attempt;
  if (node.kind === "Integer" && typeof node.value === "bigint")
    return js.literal(Number(BigInt.asIntN(32, node.value)));
  const isOpaque = partsOf(body, node) === undefined;
  const isShift = node.kind === "Binary" && (node.operator === "<<" || node.operator === ">>");
  if (
    isOpaque
      ? hasHalves(body, node) || body.chunk.widths.isWideOperand(node)
      : isShift && needsHalves(body, node)
  )
    return halves(attempt, node).low;
  if (isOpaque || body.typeOf(node).kind === "float") return integer(attempt, node).value;
  const signed = (side: Expression): Js => js.binary(low32(attempt, side), "|", ZERO);
  if (node.kind === "Unary")
    return node.operator === "~"
      ? js.unary("~", low32(attempt, node.operand))
      : js.binary(ZERO, "-", signed(node.operand));
  if (node.kind !== "Binary") return integer(attempt, node).value;
  const { operator, left, right } = node;
  switch (operator) {
    case "+":
    case "-":
      return js.binary(signed(left), operator, signed(right));
    case "*":
      return js.call(body.chunk.builtin("imul"), [low32(attempt, left), low32(attempt, right)]);
    case "&":
    case "|":
    case "~":
      return js.binary(low32(attempt, left), BIT_OPERATORS[operator], low32(attempt, right));
    case "<<":
      return js.binary(
        low32(attempt, left),
        "<<",
        within(attempt, integer(attempt, right), SHIFT_COUNT).value,
      );
    default:
      return integer(attempt, node).value;
  }
}
