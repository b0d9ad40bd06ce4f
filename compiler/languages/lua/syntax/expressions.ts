import type { BinaryOperator, Expression, UnaryOperator } from "../../../tree.js";
import { parseFunctionBody } from "./functions.js";
import type { Parser } from "./parser.js";
import { reserveRegisters } from "./scopes.js";
import { parseSuffixed } from "./suffixes.js";
import { parseTable } from "./tables.js";

type InfixOperator = BinaryOperator | "and" | "or";

/** From the loosest binding to the tightest. The unary operators come just before `^`. */
const precedence: InfixOperator[][] = [
  ["or"],
  ["and"],
  ["<", ">", "<=", ">=", "~=", "=="],
  ["|"],
  ["~"],
  ["&"],
  ["<<", ">>"],
  [".."],
  ["+", "-"],
  ["*", "/", "//", "%"],
  ["^"],
];

const levels = new Map<string, number>(
  precedence.flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);
const comparisonLevel = levels.get("<")!;
const unaryLevel = levels.get("*")!;

/** explist ::= exp {',' exp}. Lua holds each value in a register until the list is used, after `closeList`. */
export function parseExpressionList(parser: Parser, closeList?: () => void): Expression[] {
  const { scope } = parser;
  const { registers } = scope;
  let last = parseExpression(parser);
  const list = [last];
  while (parser.accept(",")) {
    parser.settle(last);
    reserveRegisters(parser, 1);
    list.push((last = parseExpression(parser)));
  }
  closeList?.();
  parser.settle(last);
  if (list.length > 1) reserveRegisters(parser, 1);
  scope.registers = registers;
  return list;
}

/** exp ::= (simpleexp | unop exp) {binop exp}, with only the operators that bind tighter than `floor`. */
export function parseExpression(parser: Parser, floor = 0): Expression {
  const { start } = parser;
  parser.descend();
  let left = parseOperand(parser);
  for (let level = infixLevel(parser); level > floor; level = infixLevel(parser)) {
    const operator = parser.token as InfixOperator;
    let { line } = parser;
    parser.advance();
    parser.settle(left);
    const right = parseExpression(parser, operator === ".." || operator === "^" ? level - 1 : level);
    const end = parser.previousEnd;
    if (operator === "and" || operator === "or") {
      left = { kind: "Logical", start, end, line, operator, left, right };
      continue;
    }
    if (level === comparisonLevel || !parser.syntax.operatorLines) line = parser.previousLine;
    // A chain of concatenations is one operation, on the line of its last operator.
    if (operator === ".." && right.kind === "Binary" && right.operator === "..") line = right.line;
    left = { kind: "Binary", start, end, line, operator, left, right };
  }
  parser.ascend();
  return left;
}

function infixLevel({ token, dialect }: Parser): number {
  if (token === "," || (!dialect.integers && (token === "&" || token === "|" || token === "~"))) return 0;
  return levels.get(token) ?? 0;
}

function parseOperand(parser: Parser): Expression {
  const { token, start, end, line, number } = parser;
  switch (token) {
    case "<name>":
      return parseSuffixed(parser);
    case "<integer>":
      parser.advance();
      return { kind: "Integer", start, end, line, value: number };
    case "<float>":
      parser.advance();
      return { kind: "Float", start, end, line, value: number as number };
    case "<string>":
      return parser.takeString();
    case "{":
      return parseTable(parser);
    case "nil":
      parser.advance();
      return { kind: "Nil", start, end, line };
    case "true":
    case "false":
      parser.advance();
      return { kind: "Boolean", start, end, line, value: token === "true" };
    case "function":
      parser.advance();
      return parseFunctionBody(parser, start, parser.line, false);
    case "...":
      return parseVarargs(parser);
    case "not":
    case "-":
    case "#":
      return parseUnary(parser);
    default:
      return token === "~" && parser.dialect.integers ? parseUnary(parser) : parseSuffixed(parser);
  }
}

function parseUnary(parser: Parser): Expression {
  const { start, line: operatorLine } = parser;
  const operator = parser.token as UnaryOperator;
  parser.advance();
  const operand = parseExpression(parser, unaryLevel);
  const line = parser.syntax.operatorLines ? operatorLine : parser.previousLine;
  return { kind: "Unary", start, end: parser.previousEnd, line, operator, operand };
}

function parseVarargs(parser: Parser): Expression {
  const { start, end, line, scope } = parser;
  if (!scope.hasVarargs) {
    throw parser.unexpected("varargs-outside-function", "cannot use '...' outside a vararg function");
  }
  scope.usesVarargs = true;
  parser.advance();
  return { kind: "Varargs", start, end, line };
}
