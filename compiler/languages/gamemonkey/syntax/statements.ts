import type { Token } from "../../c-like/syntax/lexer.js";
import {
  braces,
  ended,
  forHeader,
  ifClauses,
  jump,
  parenthesized,
  statementsUntil,
} from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { asSource, chains } from "./chains.js";
import { atom, expression, functionBody, name, postfix, requireTarget } from "./expressions.js";
import type { Binary, Expression, FunctionLiteral, Scope, Statement, Switch } from "./nodes.js";

// program: { statement }
export function program(tokens: Tokens): FunctionLiteral {
  const body = statementsUntil(tokens, "<end>", statement);
  const { end, line: lastLine } = tokens.current;
  return { kind: "Function", parameters: [], body, lastLine, start: 0, end, line: 0 };
}

// block: '{' { statement } '}'
export function block(tokens: Tokens): Statement[] {
  return braces(tokens, statement, "a body always needs braces, even around one statement");
}

function statement(tokens: Tokens): Statement[] {
  const first = tokens.current;
  switch (first.kind) {
    case "local":
    case "global":
    case "member":
      return declaration(tokens, tokens.advance().kind as Scope);
    case "function":
      if (tokens.peek().kind === "<name>") return namedFunction(tokens, undefined);
      break;
    case "if":
    case "fork":
    case "switch":
      return [selection(tokens)];
    case "while":
    case "dowhile": {
      const testsFirst = tokens.advance().kind === "while";
      const [condition, body] = [parenthesized(tokens, expression), block(tokens)];
      return [{ kind: "Loop", condition, testsFirst, step: [], body, ...tokens.from(first) }];
    }
    case "for":
      return forLoop(tokens, tokens.advance());
    case "foreach":
      return [foreach(tokens, tokens.advance())];
    case "break":
    case "continue":
      return [jump(tokens)];
    case "return": {
      tokens.advance();
      const value = tokens.is(";") ? undefined : expression(tokens);
      return [ended(tokens, { kind: "Return", value, ...tokens.from(first) })];
    }
  }
  return tokens.accept(";") ? [] : [ended(tokens, simpleStatement(tokens))];
}

// simpleStatement: expression | postfix ('=' | '+=' | '-=' | ...) expression
function simpleStatement(tokens: Tokens): Statement {
  const left = expression(tokens);
  const { kind, line } = tokens.current;
  if (!kind.endsWith("=")) return { kind: "Evaluation", expression: left, ...tokens.from(left) };
  tokens.advance();
  const target = requireTarget(tokens, left, kind);
  const right = expression(tokens);
  const at = tokens.from(left, line);
  const operator = kind.slice(0, -1) as Binary["operator"] | "";
  const value: Expression = operator
    ? { kind: "Binary", operator, left: asSource(target), right, ...at }
    : right;
  return { kind: "Assignment", target, value, ...at };
}

// declaration: ('local' | 'global' | 'member') (name ['=' expression] ';' | namedFunction)
function declaration(tokens: Tokens, scope: Scope): Statement[] {
  if (tokens.is("function")) return namedFunction(tokens, scope);
  const first = tokens.previous;
  const target = name(tokens);
  const declared: Statement = { kind: "Declaration", scope, name: target, ...tokens.from(first) };
  if (!tokens.accept("=")) return [ended(tokens, declared)];
  const value = expression(tokens);
  return [declared, ended(tokens, { kind: "Assignment", target, value, ...tokens.from(first) })];
}

// namedFunction: 'function' name { '.' name } functionBody
function namedFunction(tokens: Tokens, scope: Scope | undefined): Statement[] {
  const first = tokens.advance();
  const root = name(tokens);
  let path: Expression = root;
  while (scope === undefined && tokens.accept(".")) {
    const { text, line } = tokens.expect("<name>");
    path = chains.extend(path, (object) => ({
      kind: "Field",
      object,
      name: text,
      ...tokens.from(root, line),
    }));
  }
  const value = functionBody(tokens, first);
  const at = tokens.from(first);
  const assignment: Statement = {
    kind: "Assignment",
    target: requireTarget(tokens, path, "="),
    value,
    ...at,
  };
  if (path !== root) return [assignment];
  return [{ kind: "Declaration", scope: scope ?? "local", name: root, ...at }, assignment];
}

// selection: if | 'fork' [name] block | switch
function selection(tokens: Tokens): Statement {
  const first = tokens.advance();
  if (first.kind === "if")
    return {
      kind: "If",
      ...ifClauses(tokens, expression, block, elseBody),
      ...tokens.from(first),
    };
  if (first.kind === "switch") return switchStatement(tokens, first);
  const other = tokens.is("<name>") ? name(tokens) : undefined;
  return { kind: "Fork", other, body: block(tokens), ...tokens.from(first) };
}

// elseBody: block | fork | switch
function elseBody(tokens: Tokens): Statement[] {
  return tokens.is("fork") || tokens.is("switch") ? [selection(tokens)] : block(tokens);
}

// switch: 'switch' '(' expression ')' '{' { 'case' value ':' [block] } ['default' ':' block] '}'
function switchStatement(tokens: Tokens, first: Token): Switch {
  const subject = parenthesized(tokens, expression);
  const cases: Switch["cases"] = [];
  let values: Expression[] = [];
  let otherwise: Statement[] | undefined;
  const hint = "the statements of a case go in braces, and 'default' comes last";
  tokens.expect("{");
  if (!tokens.is("case") && !tokens.is("default")) tokens.unexpected("'case' or 'default'");
  while (tokens.accept("case")) {
    values.push(postfix(tokens, atom(tokens, "a name or a constant without a sign"), false));
    tokens.expect(":");
    if (!tokens.is("{")) continue;
    cases.push({ values, body: block(tokens) });
    values = [];
  }
  if (tokens.accept("default")) {
    tokens.expect(":");
    otherwise = block(tokens);
  }
  tokens.expect("}", hint);
  return { kind: "Switch", subject, cases, otherwise, ...tokens.from(first) };
}

// for: 'for' '(' [simpleStatement] ';' [expression] ';' [simpleStatement] ')' block
function forLoop(tokens: Tokens, first: Token): Statement[] {
  const { initial, condition, step } = forHeader(tokens, expression, simpleStatement);
  const body = block(tokens);
  return [
    ...(initial ? [initial] : []),
    {
      kind: "Loop",
      condition,
      testsFirst: true,
      step: step ? [step] : [],
      body,
      ...tokens.from(first),
    },
  ];
}

// foreach: 'foreach' '(' [name 'and'] name 'in' expression ')' block
function foreach(tokens: Tokens, first: Token): Statement {
  tokens.expect("(");
  const leading = name(tokens);
  const [key, value] = tokens.accept("&&") ? [leading, name(tokens)] : [undefined, leading];
  tokens.expect("in", tokens.is(",") ? "write foreach (key and value in table)" : undefined);
  const collection = expression(tokens);
  tokens.expect(")");
  return { kind: "Foreach", key, value, collection, body: block(tokens), ...tokens.from(first) };
}
