import { precedence } from "../syntax/expressions.js";
import type { Binary } from "../syntax/nodes.js";

function levelOf({ operator }: Binary): number {
  return precedence.get(operator)!;
}

/** As in `3 ^ 8 * 3 - 3 - 6 ^ 7`, where it loses its place after an operand with three operators. */
function followsLongOperand({ left }: Binary): boolean {
  if (left.kind !== "Binary" || left.isParenthesized || !/^([&|^]|<<|>>)$/.test(left.operator)) return false;
  let length = 0;
  for (let inner = left.right; inner.kind === "Binary" && !inner.isParenthesized; inner = inner.left)
    length++;
  return length >= 3;
}

/**
 * Whether the original may group this operator's operands otherwise than the language says. It looks down the right
 * edge of the right operand for an operator that binds no more tightly, and parentheses hide only their outermost one.
 */
export function isRegrouped(node: Binary): boolean {
  if (followsLongOperand(node)) return true;
  for (let inner = node.right; inner.kind === "Binary"; inner = inner.right) {
    if (!inner.isParenthesized && levelOf(inner) <= levelOf(node)) return true;
  }
  return false;
}
