import type { BinaryOperator, Expression, StringLiteral } from "../../../tree.js";
import { constructor } from "./constructors.js";
import { functionBody } from "./functions.js";
import type { Grammar } from "./grammar.js";
import type { Parser } from "./parser.js";
import { resolve, upvalue } from "./scopes.js";

// prettier-ignore
const priorities: Record<string, number | undefined> = {
  "or": 1, "and": 2, "==": 3, "~=": 3, "<": 3, "<=": 3, ">": 3, ">=": 3, "..": 5, "+": 6, "-": 6, "*": 7, "/": 7, "^": 10,
};
const UNARY_PRIORITY = 8;

function priorityOf(kind: string, { andBindsTighter }: Grammar): number {
  return kind === "and" && !andBindsTighter ? 1 : (priorities[kind] ?? 0);
}

/** expression -> (unary expression | simple) { binary expression }, as far as operators bind tighter than `limit` */
export function expression(parser: Parser, limit = 0): Expression {
  return parser.nested(() => {
    const first = parser.token;
    let left = parser.is("not") || parser.is("-") ? unary(parser) : simple(parser);
    for (let priority; (priority = priorityOf(parser.token.kind, parser.grammar)) > limit;) {
      const { kind: operator } = parser.advance();
      const groupsRight = operator === "^" || (operator === ".." && parser.grammar.concatGroupsRight);
      const right = expression(parser, priority - Number(groupsRight));
      left =
        operator === "and" || operator === "or"
          ? { kind: "Logical", operator: operator as "and" | "or", left, right, ...parser.from(first) }
          : { kind: "Binary", operator: operator as BinaryOperator, left, right, ...parser.from(first) };
    }
    return left;
  });
}

const FOLLOWERS =
  /^(else|elseif|then|if|while|repeat|do|<name>|local|function|end|until|return|<eof>|[)\]};,]|\$if)$/;

/** An expression where exactly one is expected. */
export function operand(parser: Parser): Expression {
  const node = expression(parser);
  if (parser.grammar.checksFollower && !FOLLOWERS.test(parser.token.kind))
    parser.fail("unexpected-token", "ill-formed expression");
  return node;
}

export function expressionList(parser: Parser): Expression[] {
  const list = [expression(parser)];
  while (parser.accept(",")) list.push(expression(parser));
  return list;
}

function unary(parser: Parser): Expression {
  const sign = parser.advance();
  const { foldsNegativeZero: folds } = parser.grammar;
  const foldsZero = folds === "constant" || (folds === "numeral" && parser.is("<number>"));
  const node = expression(parser, UNARY_PRIORITY);
  if (sign.kind === "not") return { kind: "Unary", operator: "not", operand: node, ...parser.from(sign) };
  if (node.kind !== "Float") return { kind: "Unary", operator: "-", operand: node, ...parser.from(sign) };
  return {
    kind: "Float",
    value: foldsZero ? 0 - node.value : -node.value,
    ...parser.from(sign),
  };
}

function simple(parser: Parser): Expression {
  const { token, grammar } = parser;
  const { start, end, line } = token;
  switch (token.kind) {
    case "<number>":
      return { kind: "Float", value: parser.advance().number, start, end, line };
    case "<string>":
      return string(parser);
    case "nil":
      parser.advance();
      return { kind: "Nil", start, end, line };
    case "true":
    case "false":
      return { kind: "Boolean", value: parser.advance().kind === "true", start, end, line };
    case "{":
      return constructor(parser);
    case "function":
      if (!grammar.functionValues) break;
      return functionBody(parser, parser.advance(), false, parser.token.line);
    case "(":
      if (!grammar.parenthesesCut) return parenthesized(parser);
  }
  return suffixed(parser, "<expression> expected");
}

function string(parser: Parser): StringLiteral {
  const { text: value, start, end, line } = parser.advance();
  return { kind: "String", value, start, end, line };
}

function parenthesized(parser: Parser): Expression {
  const opener = parser.advance();
  const node = expression(parser);
  if (!parser.grammar.parenthesesCut) {
    parser.expect(")");
    return node;
  }
  parser.close(")", opener);
  return node.kind === "Call" ? { kind: "Parenthesized", expression: node, ...parser.from(opener) } : node;
}

function prefix(parser: Parser, complaint: string): Expression {
  if (parser.is("<name>")) return resolve(parser, parser.advance());
  if (parser.is("%") && parser.grammar.outerLocals === "copied") return upvalue(parser);
  if (parser.is("(") && parser.grammar.parenthesesCut) return parenthesized(parser);
  return parser.fail("unexpected-token", complaint);
}

/** variable -> variable '.' NAME | variable '[' expression ']'. Nothing if neither follows. */
export function indexed(parser: Parser, object: Expression): Expression | undefined {
  if (parser.accept(".")) return { kind: "Index", object, key: parser.key(), ...parser.from(object) };
  if (!parser.accept("[")) return undefined;
  const key = operand(parser);
  parser.expect("]");
  return { kind: "Index", object, key, ...parser.from(object) };
}

function startsArguments({ token: { kind }, grammar }: Parser): boolean {
  return kind === "(" || kind === "{" || (kind === "<string>" && grammar.functionValues);
}

/** suffixed -> prefix { '.' NAME | '[' expression ']' | [':' NAME] arguments } */
export function suffixed(parser: Parser, complaint: string, mayCall = true): Expression {
  for (let node = prefix(parser, complaint); ;) {
    const field = indexed(parser, node);
    if (field === undefined && !(mayCall && (parser.is(":") || startsArguments(parser)))) return node;
    node = field ?? call(parser, node);
    if (node.kind === "Call" && !parser.grammar.functionValues) return node;
  }
}

function call(parser: Parser, callee: Expression): Expression {
  const method = parser.accept(":") ? parser.key() : undefined;
  const { token: opener, grammar } = parser;
  if (!startsArguments(parser)) parser.fail("expected-token", "function arguments expected");
  if (opener.kind === "(" && grammar.parenthesesCut && opener.line !== parser.previous!.line) {
    parser.fail("ambiguous-call", "ambiguous syntax (function call x new statement)");
  }
  let values: Expression[] = [];
  if (parser.accept("(")) {
    if (!grammar.endsEmptyArguments.test(parser.token.kind)) values = expressionList(parser);
    parser.close(")", opener);
  } else values = [opener.kind === "{" ? constructor(parser) : string(parser)];
  const place = parser.from(callee, grammar.parenthesesCut ? opener.line : undefined);
  return { kind: "Call", callee, method, arguments: values, ...place };
}
