import type { Assignment, AssignmentTarget, Chunk, FunctionExpression, Variable } from "../../../tree.js";
import { leaveBlock, parseStatements } from "./blocks.js";
import type { Parser } from "./parser.js";
import {
  type Binding,
  checkLocalCount,
  checkWritable,
  createVariable,
  declareLocal,
  FunctionScope,
  resolveName,
} from "./scopes.js";
import { parseField } from "./suffixes.js";

/** chunk ::= block */
export function parseChunk(parser: Parser): Chunk {
  const { environment, annotations } = parser;
  if (!parser.dialect.functionEnvironments) declareLocal(parser, environment);
  const main = openFunction(parser, 0, 0, false);
  main.hasVarargs = parser.scope.hasVarargs = true;
  parser.advance();
  main.body = parseStatements(parser);
  if (parser.token !== "<eof>") throw parser.missing("<eof>");
  main.lastLine = parser.line;
  main.end = parser.end;
  leaveBlock(parser);
  return { main, environment, annotations };
}

/** function Name {'.' Name} [':' Name] funcbody */
export function parseFunctionStatement(parser: Parser): Assignment {
  const { start, line } = parser;
  parser.advance();
  let target: AssignmentTarget = resolveName(parser, parser.expectName());
  while (parser.token === ".") target = parseField(parser, target.start, target);
  const isMethod = parser.token === ":";
  if (isMethod) target = parseField(parser, target.start, target);
  const value = parseFunctionBody(parser, start, line, isMethod);
  if (target.kind !== "Index") checkWritable(parser, target);
  target.line = line;
  return { kind: "Assignment", start, end: value.end, line, targets: [target], values: [value] };
}

/** funcbody ::= '(' [parlist] ')' block end */
export function parseFunctionBody(
  parser: Parser,
  start: number,
  line: number,
  isMethod: boolean,
): FunctionExpression {
  const node = openFunction(parser, start, line, isMethod);
  const { scope } = parser;
  if (isMethod) addParameter(parser, node, implicitVariable(parser, "self"));
  parser.expect("(");
  if (parser.token !== ")") parseParameters(parser, node);
  const hasArg = node.hasVarargs && parser.syntax.varargTable === "arg";
  const arg = hasArg ? declareLocal(parser, implicitVariable(parser, "arg")) : undefined;
  parser.expect(")");
  node.body = parseStatements(parser);
  node.lastLine = parser.line;
  parser.expectClosing("end", "function", start, line);
  node.end = parser.previousEnd;
  if (arg?.used) provideArg(node, arg);
  leaveBlock(parser);
  parser.scope = scope.parent!;
  return node;
}

function openFunction(parser: Parser, start: number, line: number, isMethod: boolean): FunctionExpression {
  parser.scope = new FunctionScope(parser.scope, line);
  return {
    kind: "Function",
    start,
    end: start,
    line,
    parameters: [],
    isMethod,
    hasVarargs: false,
    varargTable: undefined,
    body: [],
    lastLine: line,
  };
}

/** parlist ::= namelist [',' '...' [Name]] | '...' [Name] */
function parseParameters(parser: Parser, node: FunctionExpression): void {
  do {
    if (parser.accept("...")) return parseVarargName(parser, node);
    if (parser.token !== "<name>") throw parser.unexpected("expected-token", "<name> or '...' expected");
    addParameter(parser, node, createVariable(parser.expectName()));
  } while (parser.accept(","));
}

function parseVarargName(parser: Parser, node: FunctionExpression): void {
  node.hasVarargs = parser.scope.hasVarargs = true;
  if (parser.token !== "<name>" || parser.syntax.varargTable !== "named") return;
  const variable = createVariable(parser.expectName());
  declareLocal(parser, variable).readOnly = true;
  node.varargTable = { variable, backsVarargs: true };
}

function addParameter(parser: Parser, node: FunctionExpression, variable: Variable): void {
  checkLocalCount(parser, 1, variable);
  declareLocal(parser, variable);
  node.parameters.push(variable);
}

function implicitVariable({ start }: Parser, name: string): Variable {
  return { name, attribute: undefined, start, end: start };
}

/** Lua 5.1 fills `arg` only in a function that never says `...`. In the others it is a local that begins as nil. */
function provideArg(node: FunctionExpression, arg: Binding): void {
  const variable = arg.variable!;
  const { start, end } = variable;
  if (!arg.owner.usesVarargs) node.varargTable = { variable, backsVarargs: false };
  else
    node.body.unshift({
      kind: "LocalDeclaration",
      start,
      end,
      line: node.line,
      variables: [variable],
      values: [],
    });
}
