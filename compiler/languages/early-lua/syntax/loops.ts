import type { Statement, Variable } from "../../../tree.js";
import { block } from "./branches.js";
import { expressionList, operand } from "./expressions.js";
import type { Token } from "./lexer.js";
import type { Parser } from "./parser.js";
import { declare, newVariable } from "./scopes.js";

function loopBody(parser: Parser, variables: Variable[] = []): Statement[] {
  const { scope, inLoop } = parser;
  declare(parser, ...variables);
  parser.inLoop = true;
  const body = block(parser);
  Object.assign(parser, { scope, inLoop });
  return body;
}

/** DO block END */
function doBody(parser: Parser, keyword: Token, variables?: Variable[]): Statement[] {
  parser.expect("do");
  const body = loopBody(parser, variables);
  parser.close("end", keyword);
  return body;
}

export function whileLoop(parser: Parser): Statement {
  const keyword = parser.advance();
  return {
    kind: "While",
    condition: operand(parser),
    body: doBody(parser, keyword),
    ...parser.from(keyword, keyword.line),
  };
}

/** The condition does not see the locals of the body. */
export function repeatLoop(parser: Parser): Statement {
  const keyword = parser.advance();
  const body = loopBody(parser);
  parser.close("until", keyword);
  return { kind: "Repeat", body, condition: operand(parser), ...parser.from(keyword, keyword.line) };
}

/** for -> FOR NAME '=' expression ',' expression [',' expression] DO block END */
function numericFor(parser: Parser, keyword: Token, variable: Variable): Statement {
  const initial = operand(parser);
  parser.expect(",");
  const limit = operand(parser);
  const step = parser.accept(",") ? operand(parser) : undefined;
  const body = doBody(parser, keyword, [variable]);
  return { kind: "NumericFor", variable, initial, limit, step, body, ...parser.from(keyword, keyword.line) };
}

/** for -> FOR NAME { ',' NAME } IN expressions DO block END. Lua 4.0 takes two names and one table. */
export function forLoop(parser: Parser): Statement {
  const keyword = parser.advance();
  const { iterators } = parser.grammar;
  const variables = [newVariable(parser)];
  if (parser.accept("=")) return numericFor(parser, keyword, variables[0]);
  if (!parser.is(",") && !parser.is("in"))
    parser.fail("expected-token", `\`=' or \`${iterators ? "in" : ","}' expected`);
  while ((iterators || variables.length < 2) && parser.accept(",")) variables.push(newVariable(parser));
  if (parser.token.text !== "in" || parser.is("<string>")) parser.fail("expected-token", "`in' expected");
  parser.advance();
  const values = iterators ? expressionList(parser) : [operand(parser)];
  const body = doBody(parser, keyword, variables);
  return { kind: "GenericFor", variables, values, body, ...parser.from(keyword, keyword.line) };
}
