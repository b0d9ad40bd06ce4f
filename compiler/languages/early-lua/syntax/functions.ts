import { variable as variableNamed } from "../../../tree-builders.js";
import type { AssignmentTarget, Expression, FunctionExpression, Statement, Variable } from "../../../tree.js";
import { block } from "./branches.js";
import { indexed } from "./expressions.js";
import type { Token } from "./lexer.js";
import type { Parser } from "./parser.js";
import { declare, newVariable, resolve } from "./scopes.js";

/** parameters -> { NAME ',' } [NAME | '...']. Gives the table `arg`, if there is one. */
function parameterList(parser: Parser, parameters: Variable[]): Variable | undefined {
  if (parser.is(")")) return undefined;
  do {
    if (parser.is("...") && parser.grammar.varargs) return variableNamed("arg", parser.advance());
    if (!parser.is("<name>")) parser.fail("expected-token", "<name> or `...' expected");
    parameters.push(newVariable(parser));
  } while (parser.accept(","));
  return undefined;
}

/** body -> '(' parameters ')' block END */
export function functionBody(
  parser: Parser,
  keyword: Token,
  isMethod: boolean,
  line: number,
): FunctionExpression {
  const { scope, inLoop, function: outer } = parser;
  const state = (parser.function = { outer, copies: [], shared: new Set() });
  parser.inLoop = false;
  if (parser.grammar.outerLocals === "hidden") parser.scope = undefined;
  const parameters = isMethod ? [variableNamed("self", parser.token)] : [];
  parser.expect("(");
  const table = parameterList(parser, parameters);
  declare(parser, ...parameters, ...(table ? [table] : []));
  parser.expect(")");
  const body = block(parser);
  const { line: lastLine } = parser.close("end", keyword);
  Object.assign(parser, { scope, inLoop, function: outer });
  const node: FunctionExpression = {
    kind: "Function",
    parameters,
    isMethod,
    hasVarargs: table !== undefined,
    varargTable: table && { variable: table, backsVarargs: false },
    body,
    lastLine,
    ...parser.from(keyword, line),
  };
  if (state.copies.length > 0) parser.findings.copies.set(node, state.copies);
  return node;
}

/** statement -> FUNCTION NAME { field } [':' NAME] body */
export function functionStatement(parser: Parser): Statement {
  const keyword = parser.advance();
  const { functionNames, outerLocals } = parser.grammar;
  let target: Expression = resolve(parser, parser.name());
  const isFull = (): boolean => functionNames === "field" && target.kind === "Index";
  while (!isFull() && (parser.is(".") || (parser.is("[") && functionNames === "variable")))
    target = indexed(parser, target)!;
  const isMethod = !isFull() && parser.accept(":");
  if (isMethod) target = { kind: "Index", object: target, key: parser.key(), ...parser.from(target) };
  if (target.kind === "Local") parser.findings.assigned.add(target.variable);
  const value = functionBody(parser, keyword, isMethod, keyword.line);
  // Up to Lua 3.0 the parser has one list of locals, so a function ends those of the chunk.
  if (outerLocals === "hidden") parser.scope = undefined;
  return {
    kind: "Assignment",
    targets: [target as AssignmentTarget],
    values: [value],
    ...parser.from(keyword, keyword.line),
  };
}

/** statement -> LOCAL FUNCTION NAME body */
export function localFunction(parser: Parser, first: Token): Statement {
  const keyword = parser.advance();
  const variable = newVariable(parser);
  declare(parser, variable);
  const value = functionBody(parser, keyword, false, parser.token.line);
  return { kind: "LocalFunction", variable, value, ...parser.from(first, first.line) };
}
