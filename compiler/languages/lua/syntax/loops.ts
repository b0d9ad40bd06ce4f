import type { GenericFor, NumericFor, Repeat, Statement, Variable, While } from "../../../tree.js";
import { enterBlock, leaveBlock, parseBlock, parseStatements } from "./blocks.js";
import { parseExpression, parseExpressionList } from "./expressions.js";
import type { Parser } from "./parser.js";
import { checkLocalCount, createVariable, declareHiddenLocals, declareLocal } from "./scopes.js";

/** while exp do block end */
export function parseWhile(parser: Parser): While {
  const { start, line } = parser;
  parser.advance();
  const condition = parseExpression(parser);
  parser.expect("do");
  const body = parseBlock(parser, true);
  parser.expectClosing("end", "while", start, line);
  return { kind: "While", start, end: parser.previousEnd, line, condition, body };
}

/** repeat block until exp */
export function parseRepeat(parser: Parser): Repeat {
  const { start, line } = parser;
  parser.advance();
  enterBlock(parser, true);
  const body = parseStatements(parser);
  parser.statementStart = parser.start;
  parser.expectClosing("until", "repeat", start, line);
  const condition = parseExpression(parser);
  leaveBlock(parser);
  return { kind: "Repeat", start, end: parser.previousEnd, line, body, condition };
}

export function parseFor(parser: Parser): NumericFor | GenericFor {
  const { start, line } = parser;
  parser.advance();
  const first = createVariable(parser.expectName());
  if (parser.token !== "=" && parser.token !== "," && parser.token !== "in") {
    throw parser.unexpected("expected-token", "'=' or 'in' expected");
  }
  const loop =
    parser.token === "=" ? parseNumericFor(parser, start, first) : parseGenericFor(parser, start, first);
  parser.expectClosing("end", "for", start, line);
  loop.end = parser.previousEnd;
  return loop;
}

/** for Name '=' exp ',' exp [',' exp] do block */
function parseNumericFor(parser: Parser, start: number, variable: Variable): NumericFor {
  const hidden = parser.syntax.readOnlyLoopVariables ? 2 : 3;
  checkLocalCount(parser, hidden + 1, variable);
  parser.advance();
  const initial = parseExpression(parser);
  parser.expect(",");
  const limit = parseExpression(parser);
  const step = parser.accept(",") ? parseExpression(parser) : undefined;
  const { line } = parser;
  const body = parseLoopBody(parser, hidden, [variable]);
  return { kind: "NumericFor", start, end: start, line, variable, initial, limit, step, body };
}

/** for namelist in explist do block */
function parseGenericFor(parser: Parser, start: number, first: Variable): GenericFor {
  const hidden = parser.dialect.closesVariables && !parser.syntax.readOnlyLoopVariables ? 4 : 3;
  const variables = [first];
  checkLocalCount(parser, hidden + 1, first);
  while (parser.accept(",")) {
    const variable = createVariable(parser.expectName());
    checkLocalCount(parser, hidden + variables.push(variable), variable);
  }
  parser.expect("in");
  const { line } = parser;
  const values = parseExpressionList(parser);
  const body = parseLoopBody(parser, hidden, variables);
  return { kind: "GenericFor", start, end: start, line, variables, values, body };
}

function parseLoopBody(parser: Parser, hidden: number, variables: Variable[]): Statement[] {
  parser.expect("do");
  enterBlock(parser, true);
  declareHiddenLocals(parser, hidden);
  const [control] = variables.map((variable) => declareLocal(parser, variable));
  control.readOnly = parser.syntax.readOnlyLoopVariables;
  const body = parseBlock(parser);
  leaveBlock(parser);
  return body;
}
