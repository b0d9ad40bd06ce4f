import type { Located } from "../../../tree.js";
import type { Binary, Logical } from "./nodes.js";
import type { Tokens } from "./tokens.js";

/** The level of each binary operator. A higher level binds more tightly. */
export type Precedence = ReadonlyMap<string, number>;

/** `levels` has the loosest first, each with spaces between its operators. */
export function precedenceOf(levels: string[]): Precedence {
  return new Map(levels.flatMap((operators, level) => operators.split(" ").map((each) => [each, level])));
}

/** C's levels from `|` up. Those of `||` and `&&` go in front. */
export const arithmeticLevels = ["|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];

export interface OperatorGrammar<Node> {
  precedence: Precedence;
  operand(tokens: Tokens): Node;
  /** `at` spans both operands, and has the line of the operator. */
  combine(operator: string, left: Node, right: Node, at: Located, tokens: Tokens): Node;
}

// operators: operand { operator operand }, each level grouping from the left
export function binaryOperators<Node extends Located>(
  tokens: Tokens,
  grammar: OperatorGrammar<Node>,
  lowest = 0,
): Node {
  let result = grammar.operand(tokens);
  for (;;) {
    const level = grammar.precedence.get(tokens.current.kind);
    if (level === undefined || level < lowest) return result;
    const { kind: operator, line } = tokens.advance();
    const right = binaryOperators(tokens, grammar, level + 1);
    result = grammar.combine(operator, result, right, tokens.from(result, line), tokens);
  }
}

/** The node for an operator, where `&&` and `||` may skip their right operand. */
export function operatorNode<Node, Operator extends string>(
  operator: string,
  left: Node,
  right: Node,
  at: Located,
): Binary<Node, Operator> | Logical<Node> {
  return operator === "&&" || operator === "||"
    ? { kind: "Logical", operator, left, right, ...at }
    : { kind: "Binary", operator: operator as Operator, left, right, ...at };
}

export function isComparison(operator: string): boolean {
  return /^(?:[=!]=|[<>]=?)$/.test(operator);
}
