import type { AssignmentTarget, Expression, If, Statement } from "../../../tree.js";
import { block } from "./branches.js";
import { expressionList, operand, suffixed } from "./expressions.js";
import { functionStatement, localFunction } from "./functions.js";
import { forLoop, repeatLoop, whileLoop } from "./loops.js";
import type { Parser } from "./parser.js";
import { declare, newVariable } from "./scopes.js";

function isInChunk({ depth }: Parser): boolean {
  return depth === 1;
}

export function endsBlock(parser: Parser): boolean {
  const { grammar, token } = parser;
  if (token.kind === "function") {
    if (grammar.functionStatements === "chunk") return !isInChunk(parser);
    return grammar.functionStatements === "main" && parser.function.outer !== undefined;
  }
  return /^(else|elseif|end|until|<eof>)$/.test(token.kind) || (token.kind === ";" && grammar.checksFollower);
}

export function startsStatement({ token }: Parser): boolean {
  return /^(if|while|do|for|repeat|function|local|return|break|<name>|%|\$if)$/.test(token.kind);
}

/** One statement with its `;`. A pragma is none. */
export function statement(parser: Parser): Statement | undefined {
  if (parser.is("$") && isInChunk(parser)) return void parser.advance();
  const isDefinition = parser.is("function") && parser.grammar.functionStatements === "chunk";
  const node = dispatch(parser);
  if (!isDefinition) parser.accept(";");
  return node;
}

function dispatch(parser: Parser): Statement {
  const { token, grammar } = parser;
  switch (token.kind) {
    case "if":
      return ifStatement(parser);
    case "while":
      return whileLoop(parser);
    case "repeat":
      return repeatLoop(parser);
    case "for":
      return forLoop(parser);
    case "function":
      return functionStatement(parser);
    case "local":
      return localStatement(parser);
    case "break":
      if (grammar.iterators) parser.advance();
      if (!parser.inLoop) parser.fail("break-outside-loop", "no loop to break", token);
      if (!grammar.iterators) parser.advance();
      return { kind: "Break", ...parser.from(token) };
    case "return":
      return grammar.chunkReturns || !isInChunk(parser) ? returnStatement(parser) : callOrAssignment(parser);
    case "do":
      return grammar.functionValues ? doBlock(parser) : callOrAssignment(parser);
    default:
      return callOrAssignment(parser);
  }
}

function doBlock(parser: Parser): Statement {
  const keyword = parser.advance();
  const body = block(parser);
  parser.close("end", keyword);
  return { kind: "Do", body, ...parser.from(keyword, keyword.line) };
}

/** if -> IF expression THEN block { ELSEIF expression THEN block } [ELSE block] END */
function ifStatement(parser: Parser): If {
  const keyword = parser.advance();
  const clauses: If["clauses"] = [];
  do {
    const condition = operand(parser);
    parser.expect("then");
    clauses.push({ condition, body: block(parser) });
  } while (parser.accept("elseif"));
  const otherwise = parser.accept("else") ? block(parser) : undefined;
  parser.close("end", keyword);
  return { kind: "If", clauses, otherwise, ...parser.from(keyword, keyword.line) };
}

/** local -> LOCAL NAME { ',' NAME } ['=' expressions] */
function localStatement(parser: Parser): Statement {
  const keyword = parser.advance();
  if (parser.is("function") && parser.grammar.iterators) return localFunction(parser, keyword);
  const variables = [newVariable(parser)];
  while (parser.accept(",")) variables.push(newVariable(parser));
  const values = parser.accept("=") ? expressionList(parser) : [];
  declare(parser, ...variables);
  return { kind: "LocalDeclaration", variables, values, ...parser.from(keyword) };
}

function returnStatement(parser: Parser): Statement {
  const keyword = parser.advance();
  const isEmpty =
    !parser.is("function") &&
    (endsBlock(parser) || (parser.is(";") && parser.grammar.emptyReturnBeforeSemicolon));
  return { kind: "Return", values: isEmpty ? [] : expressionList(parser), ...parser.from(keyword) };
}

/** What ends in a parenthesis, or starts and ends with `%name`, is a value and no variable. */
function asTarget(parser: Parser, node: Expression): AssignmentTarget {
  const isCopy = node.kind === "Local" && parser.lexer.bytes[node.start] === "%";
  const isVariable = node.kind === "Local" || node.kind === "Global" || node.kind === "Index";
  if (!isVariable || isCopy || parser.previous!.kind === ")")
    parser.fail("not-assignable", "syntax error", node);
  if (node.kind === "Local") parser.findings.assigned.add(node.variable);
  return node;
}

/** statement -> call | variable { ',' variable } '=' expressions */
function callOrAssignment(parser: Parser): Statement {
  const { token: first } = parser;
  const node = suffixed(parser, "<statement> expected");
  if (node.kind === "Call")
    return { kind: "ExpressionStatement", expression: node, ...parser.from(first, node.line) };
  const targets = [asTarget(parser, node)];
  while (parser.accept(",")) {
    const { iterators, functionValues } = parser.grammar;
    const complaint = iterators ? "<expression> expected" : "<name> expected";
    targets.push(asTarget(parser, suffixed(parser, complaint, functionValues)));
  }
  parser.expect("=");
  return { kind: "Assignment", targets, values: expressionList(parser), ...parser.from(first) };
}
