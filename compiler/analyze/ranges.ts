import type { BinaryOperator } from "../tree.js";
import { contains, UNSIGNED_32, type Range } from "./type-lattice.js";

export const BITWISE: ReadonlySet<string> = new Set(["&", "|", "~", "<<", ">>"]);

const UNBOUNDED: Range = { low: -Infinity, high: Infinity };

/**
 * Bounds on the result of an operator on integers. They are sound wherever they are within the safe integers:
 * rounding can only move a bound that is already outside.
 */
export function rangeOf(operator: BinaryOperator, left: Range, right: Range): Range {
  switch (operator) {
    case "+":
      return { low: left.low + right.low, high: left.high + right.high };
    case "-":
      return { low: left.low - right.high, high: left.high - right.low };
    case "*":
      return spanOf(left, right, (a, b) => a * b);
    case "//":
      return right.low > 0 ? spanOf(left, right, (a, b) => Math.floor(a / b)) : UNBOUNDED;
    case "%":
      return right.low > 0 ? { low: 0, high: right.high - 1 } : UNBOUNDED;
    case "&": {
      const masks = [left, right].filter((side) => side.low >= 0);
      return masks.length === 0 ? UNBOUNDED : { low: 0, high: Math.min(...masks.map((mask) => mask.high)) };
    }
    case "|":
    case "~":
      if (!contains(UNSIGNED_32, left) || !contains(UNSIGNED_32, right)) return UNBOUNDED;
      return { low: 0, high: 2 ** (32 - Math.clz32(left.high | right.high)) - 1 };
    case "<<":
      return right.low >= 0 && right.high < 64 ? spanOf(left, right, (a, b) => a * 2 ** b) : UNBOUNDED;
    case ">>":
      return left.low >= 0 && right.low >= 0
        ? { low: 0, high: Math.floor(left.high / 2 ** right.low) }
        : UNBOUNDED;
    default:
      return UNBOUNDED;
  }
}

function spanOf(left: Range, right: Range, combine: (left: number, right: number) => number): Range {
  const corners = [left.low, left.high].flatMap((a) => [combine(a, right.low), combine(a, right.high)]);
  return { low: Math.min(...corners) + 0, high: Math.max(...corners) + 0 };
}
