import type { Assignment, AssignmentTarget, Do, Expression, If, Return, Statement } from "../../../tree.js";
import { parseBlock } from "./blocks.js";
import { parseGlobal, parseLocal } from "./declarations.js";
import { parseExpression, parseExpressionList } from "./expressions.js";
import { parseFunctionStatement } from "./functions.js";
import { atBlockEnd, parseBreak, parseGoto } from "./labels.js";
import { parseFor, parseRepeat, parseWhile } from "./loops.js";
import type { Parser } from "./parser.js";
import { checkWritable } from "./scopes.js";
import { parseSuffixed } from "./suffixes.js";

/** What follows `global` where it begins a declaration. Anywhere else it is a name. */
const afterGlobal = new Set(["<name>", "<", "*", "function"]);

/** A declaration of globals that gives them no values leaves no statement. */
export function parseStatement(parser: Parser): Statement | undefined {
  switch (parser.token) {
    case "<name>":
      if (parser.text === "goto" && parser.peek() === "<name>") return parseGoto(parser);
      if (parser.text === "global" && parser.syntax.globalDeclarations && afterGlobal.has(parser.peek())) {
        return parseGlobal(parser);
      }
      return parseCallOrAssignment(parser);
    case "local":
      return parseLocal(parser);
    case "if":
      return parseIf(parser);
    case "return":
      return parseReturn(parser);
    case "function":
      return parseFunctionStatement(parser);
    case "for":
      return parseFor(parser);
    case "while":
      return parseWhile(parser);
    case "repeat":
      return parseRepeat(parser);
    case "do":
      return parseDo(parser);
    case "break":
      return parseBreak(parser);
    case "goto":
      return parseGoto(parser);
    default:
      return parseCallOrAssignment(parser);
  }
}

/** do block end */
function parseDo(parser: Parser): Do {
  const { start, line } = parser;
  parser.advance();
  const body = parseBlock(parser);
  parser.expectClosing("end", "do", start, line);
  return { kind: "Do", start, end: parser.previousEnd, line, body };
}

/** if exp then block {elseif exp then block} [else block] end */
function parseIf(parser: Parser): If {
  const { start, line } = parser;
  const clauses: If["clauses"] = [];
  do {
    parser.statementStart = parser.start;
    parser.advance();
    const condition = parseExpression(parser);
    parser.expect("then");
    if (parser.syntax.testsAtThen) parser.settle(condition);
    clauses.push({ condition, body: parseBlock(parser) });
  } while (parser.token === "elseif");
  const otherwise = parser.accept("else") ? parseBlock(parser) : undefined;
  parser.expectClosing("end", "if", start, line);
  return { kind: "If", start, end: parser.previousEnd, line, clauses, otherwise };
}

/** return [explist] */
function parseReturn(parser: Parser): Return {
  const { start, line } = parser;
  parser.advance();
  const values = atBlockEnd(parser) || parser.token === ";" ? [] : parseExpressionList(parser);
  return { kind: "Return", start, end: parser.previousEnd, line, values };
}

/** functioncall | varlist '=' explist */
function parseCallOrAssignment(parser: Parser): Statement {
  const { start } = parser;
  const first = parseSuffixed(parser);
  const { freeStatements } = parser.syntax;
  const assigns = freeStatements ? parser.token === "=" || parser.token === "," : first.kind !== "Call";
  if (assigns) return parseAssignment(parser, start, first);
  const end = parser.previousEnd;
  if (first.kind !== "Call") throw parser.unexpected("not-a-statement", "syntax error");
  return { kind: "ExpressionStatement", start, end, line: first.line, expression: first };
}

function parseAssignment(parser: Parser, start: number, first: Expression): Assignment {
  const targets = [asTarget(parser, first)];
  while (parser.accept(",")) {
    const target = parseSuffixed(parser);
    parser.descend();
    targets.push(asTarget(parser, target));
  }
  parser.expect("=");
  const values = parseExpressionList(parser);
  parser.ascend(targets.length - 1);
  const line = parser.previousLine;
  for (const target of targets) target.line = line;
  return { kind: "Assignment", start, end: parser.previousEnd, line, targets, values };
}

function asTarget(parser: Parser, expression: Expression): AssignmentTarget {
  if (expression !== parser.place) throw parser.unexpected("not-assignable", "syntax error");
  const target = expression as AssignmentTarget;
  if (target.kind !== "Index") checkWritable(parser, target);
  return target;
}
