import { precedence } from "../syntax/expressions.js";
import type { Binary } from "../syntax/nodes.js";

function levelOf({ operator }: Binary): number {
  return precedence.get(operator)!;
}

/**
 * Whether the original may group this operator's operands otherwise than the language says. It looks down the right
 * edge of the right operand for an operator that binds no more tightly, and parentheses hide only their outermost one.
 */
export function isRegrouped(node: Binary): boolean {
  for (let inner = node.right; inner.kind === "Binary"; inner = inner.right) {
    if (!inner.isParenthesized && levelOf(inner) <= levelOf(node)) return true;
  }
  return false;
}
