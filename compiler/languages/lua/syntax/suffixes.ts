import type { Call, Expression, Index, StringLiteral } from "../../../tree.js";
import { parseExpression, parseExpressionList } from "./expressions.js";
import type { Parser } from "./parser.js";
import { reserveRegisters, resolveName } from "./scopes.js";
import { parseTable } from "./tables.js";

/** prefixexp ::= (Name | '(' exp ')') {'.' Name | '[' exp ']' | [':' Name] args} */
export function parseSuffixed(parser: Parser): Expression {
  const { start, line } = parser;
  let expression = parsePrimary(parser);
  for (;;) {
    switch (parser.token) {
      case ".":
        expression = parseField(parser, start, expression);
        break;
      case "[":
        expression = parseIndex(parser, start, expression);
        break;
      case ":": {
        parser.advance();
        const method = parser.expectName();
        parser.settle(expression);
        expression = parseCall(parser, start, line, expression, method);
        break;
      }
      case "(":
      case "{":
      case "<string>":
        expression = parseCall(parser, start, line, expression, undefined);
        break;
      default:
        return expression;
    }
  }
}

function parsePrimary(parser: Parser): Expression {
  if (parser.token === "<name>") return (parser.place = resolveName(parser, parser.takeString()));
  const { start, line } = parser;
  if (!parser.accept("(")) throw parser.unexpected("unexpected-token", "unexpected symbol");
  const expression = parseExpression(parser);
  parser.expectClosing(")", "(", start, line);
  parser.settle(expression);
  parser.place = undefined;
  if (expression.kind !== "Call" && expression.kind !== "Varargs") return expression;
  return { kind: "Parenthesized", start, end: parser.previousEnd, line, expression };
}

/** ('.' | ':') Name */
export function parseField(parser: Parser, start: number, object: Expression): Index {
  parser.advance();
  const key = parser.expectName();
  return (parser.place = { kind: "Index", start, end: key.end, line: key.line, object, key });
}

function parseIndex(parser: Parser, start: number, object: Expression): Index {
  parser.advance();
  const key = parseExpression(parser);
  parser.expect("]");
  return (parser.place = {
    kind: "Index",
    start,
    end: parser.previousEnd,
    line: parser.previousLine,
    object,
    key,
  });
}

function parseCall(
  parser: Parser,
  start: number,
  prefixLine: number,
  callee: Expression,
  method: StringLiteral | undefined,
): Call {
  const { scope } = parser;
  const { registers } = scope;
  const line = parser.syntax.callLine === "prefix" ? prefixLine : parser.line;
  reserveRegisters(parser, method === undefined ? 1 : 2);
  const values = parseArguments(parser, line);
  scope.registers = registers;
  return { kind: "Call", start, end: parser.previousEnd, line, callee, method, arguments: values };
}

/** args ::= '(' [explist] ')' | tableconstructor | String */
function parseArguments(parser: Parser, line: number): Expression[] {
  const { token, start } = parser;
  if (token === "<string>") return [parser.takeString()];
  if (token === "{") return [parseTable(parser)];
  if (token !== "(") throw parser.unexpected("expected-token", "function arguments expected");
  if (parser.line !== parser.previousLine && !parser.syntax.freeStatements) {
    throw parser.unexpected("ambiguous-call", "ambiguous syntax (function call x new statement)");
  }
  parser.advance();
  if (parser.accept(")")) return [];
  return parseExpressionList(parser, () => parser.expectClosing(")", "(", start, line));
}
