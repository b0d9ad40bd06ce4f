import { variable as variableNamed } from "../../../tree-builders.js";
import type { Expression, GlobalReference, LocalReference, Variable } from "../../../tree.js";
import type { Token } from "./lexer.js";
import type { Parser, Scope } from "./parser.js";

export function newVariable(parser: Parser): Variable {
  const token = parser.name();
  return variableNamed(token.text, token);
}

export function declare(parser: Parser, ...variables: Variable[]): void {
  const { function: owner, grammar } = parser;
  for (const variable of variables) {
    const outer = parser.scope;
    const count = outer?.owner === owner ? outer.count + 1 : 1;
    if (count > grammar.maximumLocals)
      parser.fail("limit-exceeded", `too many local variables (limit=${grammar.maximumLocals})`);
    parser.scope = { variable, owner, count, outer };
  }
}

function find(parser: Parser, name: string): Scope | undefined {
  let scope = parser.scope;
  while (scope !== undefined && scope.variable.name !== name) scope = scope.outer;
  return scope;
}

function checkUpvalues(parser: Parser, count: number): void {
  const { maximumUpvalues } = parser.grammar;
  if (count > maximumUpvalues) parser.fail("limit-exceeded", `too many upvalues (limit=${maximumUpvalues})`);
}

function referenceTo(
  parser: Parser,
  scope: Scope | undefined,
  token: Token,
): LocalReference | GlobalReference {
  const { text: name, start, end, line } = token;
  if (scope !== undefined) return { kind: "Local", variable: scope.variable, start, end, line };
  return { kind: "Global", name, environment: parser.environment, start, end, line };
}

const OUTER_LOCAL = "cannot access a variable in outer scope";

export function resolve(parser: Parser, token: Token): LocalReference | GlobalReference {
  const scope = find(parser, token.text);
  if (scope !== undefined && scope.owner !== parser.function) {
    if (parser.grammar.outerLocals !== "shared") parser.fail("outer-local", OUTER_LOCAL, token, token.text);
    parser.findings.captured.add(scope.variable);
    for (let user = parser.function; user !== scope.owner; user = user.outer!) {
      checkUpvalues(parser, user.shared.add(scope.variable).size);
    }
  }
  return referenceTo(parser, scope, token);
}

/** upvalue -> '%' NAME */
export function upvalue(parser: Parser): Expression {
  const sign = parser.advance();
  const token = parser.name();
  const { copies, outer } = parser.function;
  const scope = find(parser, token.text);
  const refuse = (reason: string): never =>
    parser.fail("invalid-upvalue", reason, parser.from(sign), token.text);
  const { namesOwnUpvalue } = parser.grammar;
  if (outer === undefined && (namesOwnUpvalue || scope === undefined))
    refuse("cannot access upvalue in main");
  if (scope !== undefined && scope.owner !== outer) {
    const own = scope.owner === parser.function ? "cannot access an upvalue in current scope" : OUTER_LOCAL;
    refuse(namesOwnUpvalue ? own : "upvalue must be global or local to immediately outer scope");
  }
  let copy = copies.find(({ variable }) => variable.name === token.text);
  if (copy === undefined) {
    copy = {
      variable: variableNamed(token.text, parser.from(sign)),
      source: referenceTo(parser, scope, token),
    };
    checkUpvalues(parser, copies.push(copy));
  }
  return { kind: "Local", variable: copy.variable, ...parser.from(sign) };
}
