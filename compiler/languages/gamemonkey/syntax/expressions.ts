import type { Located } from "../../../tree.js";
import {
  arithmeticLevels,
  binaryOperators,
  operatorNode,
  precedenceOf,
} from "../../c-like/syntax/operators.js";
import { list, parenthesized } from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { asSource, asTarget, chains } from "./chains.js";
import { foldBinary, foldUnary } from "./folding.js";
import { characterValue, floatValue, integerValue, stringValue } from "./literals.js";
import type { Constant, Expression, FunctionLiteral, Name, Table, Target } from "./nodes.js";
import { block } from "./statements.js";

const grammar = { precedence: precedenceOf(["||", "&&", ...arithmeticLevels]), operand: unary, combine };

// expression: unary { operator unary }
export function expression(tokens: Tokens): Expression {
  return tokens.nested(() => binaryOperators(tokens, grammar));
}

function combine(
  operator: string,
  first: Expression,
  right: Expression,
  at: Located,
  tokens: Tokens,
): Expression {
  const result = chains.extend(first, (left) => operatorNode(operator, left, right, at));
  return result.kind === "Binary" ? foldBinary(result, tokens.reporter) : result;
}

// unary: ('+' | '-' | '~' | '!' | '++' | '--') unary | postfix
function unary(tokens: Tokens): Expression {
  const first = tokens.current;
  const { kind: operator } = first;
  const isStep = operator === "++" || operator === "--";
  if (!isStep && operator !== "+" && operator !== "-" && operator !== "~" && operator !== "!") {
    return postfix(tokens, primary(tokens));
  }
  tokens.advance();
  const operand = tokens.nested(() => unary(tokens));
  const at = tokens.from(first);
  if (!isStep) return foldUnary({ kind: "Unary", operator, operand, ...at });
  const target = requireTarget(tokens, operand, operator);
  return { kind: "Step", operator, source: asSource(target), target, ...at };
}

export function requireTarget(tokens: Tokens, node: Expression, operator: string): Target {
  const message = `'${operator}' needs a variable, a field or an element to change`;
  return asTarget(node) ?? tokens.fail(node, { code: "not-assignable", message });
}

// postfix: primary { '[' expression ']' | '.' name | [':' name] arguments }
export function postfix(tokens: Tokens, first: Expression, allowsCalls = true): Expression {
  let result = first;
  for (;;) {
    const { line } = tokens.current;
    let build: (left: Expression) => Expression;
    if (tokens.accept(".")) {
      const field = tokens.expect("<name>").text;
      build = (object) => ({ kind: "Field", object, name: field, ...tokens.from(first, line) });
    } else if (tokens.accept("[")) {
      const key = expression(tokens);
      tokens.expect("]");
      build = (object) => ({ kind: "Index", object, key, ...tokens.from(first, line) });
    } else if (allowsCalls && (tokens.is("(") || tokens.is(":"))) {
      const callee = tokens.accept(":") ? name(tokens) : undefined;
      const values = list(tokens, expression);
      build = (left) => ({
        kind: "Call",
        callee: callee ?? left,
        receiver: callee && left,
        arguments: values,
        ...tokens.from(first, line),
      });
    } else if (tokens.is("++") || tokens.is("--")) {
      const { kind } = tokens.current;
      const message = `'${kind}' cannot follow a value`;
      return tokens.fail(tokens.current, {
        code: "postfix-step",
        message,
        hint: `write it in front: ${kind}x`,
      });
    } else {
      return result;
    }
    result = chains.extend(result, build);
  }
}

export function name(tokens: Tokens): Name {
  return { kind: "Name", binding: undefined, ...tokens.identifier() };
}

// primary: '(' expression ')' | table | 'function' functionBody | atom
function primary(tokens: Tokens): Expression {
  if (tokens.is("(")) return parenthesized(tokens, expression);
  if (tokens.is("table") || tokens.is("{")) return table(tokens);
  return tokens.is("function") ? functionBody(tokens, tokens.advance()) : atom(tokens, "a value");
}

// atom: name | '.' name | 'this' | constant
export function atom(tokens: Tokens, wanted: string): Expression {
  const first = tokens.current;
  if (tokens.is("<name>")) return name(tokens);
  if (tokens.accept(".")) return { ...name(tokens), binding: "member", start: first.start };
  if (tokens.accept("this")) return { kind: "This", ...tokens.from(first) };
  const value = constant(tokens) ?? tokens.unexpected(wanted);
  return { kind: "Constant", ...value, ...tokens.from(first) } as Constant;
}

function constant(tokens: Tokens): Pick<Constant, "type" | "value"> | undefined {
  const { text } = tokens.current;
  if (tokens.accept("null")) return { type: "null", value: undefined };
  if (tokens.accept("true") || tokens.accept("false")) return { type: "int", value: Number(text === "true") };
  if (tokens.accept("<int>")) return { type: "int", value: integerValue(text) };
  if (tokens.accept("<char>")) return { type: "int", value: characterValue(text) };
  if (tokens.accept("<float>")) return { type: "float", value: floatValue(text) };
  if (!tokens.is("<string>")) return undefined;
  let value = "";
  while (tokens.is("<string>")) value += stringValue(tokens.advance().text);
  return { type: "string", value };
}

// table: 'table' '(' [field { ',' field }] ')' | '{' [field { ',' field } [',']] '}'
function table(tokens: Tokens): Table {
  const first = tokens.advance();
  const fields = first.kind === "table" ? list(tokens, field) : [];
  if (first.kind === "{") {
    while (!tokens.is("}")) {
      fields.push(field(tokens));
      if (!tokens.accept(",")) break;
    }
    const hint = tokens.is(";") ? "'{' starts a table here, and its fields are separated by ','" : undefined;
    if (!tokens.accept("}")) tokens.unexpected("',' or '}'", hint);
  }
  return { kind: "Table", fields, ...tokens.from(first) };
}

// field: [name '='] expression
function field(tokens: Tokens): Table["fields"][number] {
  const key = tokens.is("<name>") && tokens.peek().kind === "=" ? tokens.advance().text : undefined;
  if (key !== undefined) tokens.advance();
  return { name: key, value: expression(tokens) };
}

// functionBody: '(' [parameter { ',' parameter }] ')' block
export function functionBody(tokens: Tokens, first: Located): FunctionLiteral {
  const parameters = list(tokens, parameter);
  const body = block(tokens);
  return {
    kind: "Function",
    parameters,
    body,
    lastLine: tokens.previous.line,
    ...tokens.from(first),
  };
}

// parameter: name ['=' expression]
function parameter(tokens: Tokens): Name {
  const result = name(tokens);
  if (tokens.accept("=")) {
    tokens.reporter.warn(expression(tokens), {
      code: "ignored-default",
      message: "GameMonkey ignores a parameter's default value",
      hint: `'${result.name}' is null when the caller leaves it out`,
    });
  }
  return result;
}
