import type { Located } from "../../../tree.js";
import { Chains } from "../../c-like/syntax/chains.js";
import {
  arithmeticLevels,
  binaryOperators,
  operatorNode,
  precedenceOf,
} from "../../c-like/syntax/operators.js";
import { list, parenthesized } from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { literal, negated } from "./literals.js";
import type { Expression, Target } from "./nodes.js";

const chains = new Chains<Expression>((node) => {
  if (node.kind === "Binary" || node.kind === "Logical") return node.left;
  if (node.kind === "Call") return node.callee;
  return node.kind === "Index" || node.kind === "MethodCall" ? node.object : undefined;
});

const grammar = { precedence: precedenceOf(["||", "&&", ...arithmeticLevels]), operand: unary, combine };

// expression: assignment { ',' assignment }
export function expression(tokens: Tokens): Expression {
  const first = assignment(tokens);
  const items = [first];
  while (tokens.accept(",")) items.push(assignment(tokens));
  return items.length === 1 ? first : { kind: "Comma", items, ...tokens.from(first) };
}

// assignment: operators ['?' expression ':' assignment | ('=' | '+=' | '-=' | ...) assignment]
export function assignment(tokens: Tokens): Expression {
  return tokens.nested(() => {
    const left = binaryOperators(tokens, grammar);
    const { kind, line } = tokens.current;
    if (tokens.accept("?")) {
      const consequent = expression(tokens);
      tokens.expect(":", "write test ? value : otherwise");
      return {
        kind: "Conditional",
        test: left,
        consequent,
        alternate: assignment(tokens),
        ...tokens.from(left, line),
      };
    }
    if (!kind.endsWith("=")) return left;
    tokens.advance();
    const [target, value] = [targetOf(left, kind, tokens), assignment(tokens)];
    const operator = kind.slice(0, -1) || undefined;
    return { kind: "Assignment", operator, target, value, givesOld: false, ...tokens.from(left, line) };
  });
}

function combine(operator: string, first: Expression, right: Expression, at: Located): Expression {
  return chains.extend(first, (left) => operatorNode(operator, left, right, at));
}

function targetOf(node: Expression, operator: string, tokens: Tokens): Target {
  const last = chains.outermost(node, (link, object) => (link.kind === "Index" ? { ...link, object } : link));
  if (last.kind === "Name" || last.kind === "Index") return last;
  return tokens.fail(node, {
    code: "not-assignable",
    message: `'${operator}' needs a variable or an element to change`,
    hint: operator === "=" ? "'==' compares" : undefined,
  });
}

function step(
  operator: string,
  operand: Expression,
  givesOld: boolean,
  at: Located,
  tokens: Tokens,
): Expression {
  return {
    kind: "Assignment",
    operator,
    target: targetOf(operand, operator, tokens),
    value: undefined,
    givesOld,
    ...at,
  };
}

// unary: ('+' | '-' | '~' | '!' | '++' | '--') unary | postfix
function unary(tokens: Tokens): Expression {
  const first = tokens.current;
  const { kind: operator } = first;
  if (!/^(?:[-+~!]|\+\+|--)$/.test(operator)) return postfix(tokens);
  tokens.advance();
  const operand = tokens.nested(() => unary(tokens));
  const at = tokens.from(first);
  if (operator.length === 2) return step(operator, operand, false, at, tokens);
  const folded = operator === "-" && operand.kind === "Literal" ? negated(operand, first.start) : undefined;
  return folded ?? { kind: "Unary", operator: operator as "+", operand, ...at };
}

// postfix: primary { '[' expression ']' | ['->' name] arguments } ['++' | '--']
function postfix(tokens: Tokens): Expression {
  const first = tokens.current;
  let result = primary(tokens);
  for (;;) {
    const { kind, line } = tokens.current;
    const at = (): Located => tokens.from(first, line);
    if (tokens.accept("[")) {
      const key = expression(tokens);
      tokens.expect("]");
      result = chains.extend(result, (object) => ({ kind: "Index", object, key, ...at() }));
    } else if (tokens.accept("->")) {
      const call = methodAndArguments(tokens);
      result = chains.extend(result, (object) => ({ kind: "MethodCall", object, ...call, ...at() }));
    } else if (kind === "(" && result.kind !== "Literal") {
      const values = list(tokens, assignment);
      result = chains.extend(result, (callee) => ({ kind: "Call", callee, arguments: values, ...at() }));
    } else if (kind === ".") {
      const hint = "a method is called with '->', and a field has a bare name inside its class's methods";
      return tokens.fail(tokens.current, {
        code: "unexpected-token",
        message: "TOOL has no '.' operator",
        hint,
      });
    } else {
      return tokens.accept("++") || tokens.accept("--") ? step(kind, result, true, at(), tokens) : result;
    }
  }
}

// methodAndArguments: name arguments
function methodAndArguments(tokens: Tokens): { method: string; arguments: Expression[] } {
  const method = tokens.identifier();
  if (!tokens.is("(")) {
    tokens.fail(method, {
      code: "field-access",
      message: `'${method.name}' must be a method here, with '(' after it`,
      hint: "a field is reached only by its bare name, from the methods of its class",
      incomplete: tokens.is("<end>"),
    });
  }
  return { method: method.name, arguments: list(tokens, assignment) };
}

// primary: '(' expression ')' | 'this' | 'new' name [arguments] | name [('*->' | '::') methodAndArguments] | literal
function primary(tokens: Tokens): Expression {
  const first = tokens.current;
  const at = (): Located => tokens.from(first);
  if (tokens.is("(")) return parenthesized(tokens, expression);
  if (tokens.accept("this")) return { kind: "This", ...at() };
  if (tokens.accept("new")) {
    const owner = tokens.identifier();
    return { kind: "New", owner, arguments: tokens.is("(") ? list(tokens, assignment) : [], ...at() };
  }
  if (!tokens.is("<name>")) return literal(tokens) ?? tokens.unexpected("a value", valueHints[first.kind]);
  const name = tokens.identifier();
  const isCast = tokens.accept("*->");
  if (!isCast && !tokens.accept("::")) return { kind: "Name", ...name };
  return { kind: "ScopedCall", owner: name, isCast, ...methodAndArguments(tokens), ...at() };
}

const valueHints: Partial<Record<string, string>> = {
  "[": "make a list with Vector() and VectorAddItem",
  "{": "make a container with Vector() or Map()",
  "=": "'==' compares",
  class: "a class is declared outside any function",
  "#const": "a constant is defined outside any function",
};
