import { hashOf, readInt } from "../../../../runtime/languages/tinscript/model/text.js";
import type { Scalar } from "../../../../runtime/languages/tinscript/model/types.js";
import { Chains } from "../../c-like/syntax/chains.js";
import type { Token } from "../../c-like/syntax/lexer.js";
import {
  arithmeticLevels,
  binaryOperators,
  type OperatorGrammar,
  precedenceOf,
} from "../../c-like/syntax/operators.js";
import { list, parenthesized } from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import type { Expression, Literal, Member, Name, Schedule } from "./nodes.js";

export const precedence = precedenceOf(["&& ||", ...arithmeticLevels]);

const chains = new Chains<Expression>((node) => (node.kind === "Binary" ? node.left : undefined));

const grammar: OperatorGrammar<Expression> = {
  precedence,
  operand,
  combine: (operator, first, right, at) =>
    chains.extend(first, (left) => ({ kind: "Binary", operator, left, right, ...at })),
};

export function expression(tokens: Tokens): Expression {
  return tokens.nested(() => binaryOperators(tokens, grammar));
}

const prefixes = new Set(["-", "+", "!", "~"]);

// operand: [prefix] primary
function operand(tokens: Tokens): Expression {
  const first = tokens.current;
  if (!prefixes.has(first.kind)) return primary(tokens);
  tokens.advance();
  if (prefixes.has(tokens.current.kind)) {
    tokens.fail(tokens.current, {
      code: "repeated-prefix",
      message: "two prefix operators cannot stand in a row",
      hint: `put the second in parentheses: ${first.kind}(${tokens.current.kind}x)`,
    });
  }
  return { kind: "Unary", operator: first.kind, operand: primary(tokens), ...tokens.from(first) };
}

function literal(tokens: Tokens, type: Scalar, text: string): Literal {
  const token = tokens.advance();
  return { kind: "Literal", type, text, ...tokens.from(token) };
}

/** The original reads its files as text, so a line end in a string is one character. */
function textOf({ text }: Token): string {
  return text.slice(1, -1).replace(/\r\n?/g, "\n");
}

function primary(tokens: Tokens): Expression {
  const token = tokens.current;
  switch (token.kind) {
    case "(":
      return grouped(tokens);
    case "<float>":
      return literal(tokens, "float", token.text.replace("f", ""));
    case "<string>":
      return literal(tokens, "string", textOf(token));
    case "true":
    case "false":
      return literal(tokens, "bool", token.text);
    case "<int>":
      return suffixes(tokens, literal(tokens, "int", token.text));
    case "self":
      return suffixes(tokens, { kind: "Self", ...tokens.from(tokens.advance(), token.line) });
    case "<name>":
      return suffixes(tokens, nameOrCall(tokens));
    case "hash":
      return hash(tokens);
    case "create":
      return create(tokens);
    case "schedule":
    case "repeat":
    case "execute":
      return schedule(tokens, token.kind);
    default:
      return notAnOperand(tokens);
  }
}

function notAnOperand(tokens: Tokens): never {
  const { kind, text } = tokens.current;
  if (kind === "<malformed>") {
    tokens.fail(tokens.current, {
      code: "malformed-number",
      message: `'${text.slice(0, 40)}' is not a number in TinScript`,
      hint: "a float has digits on both sides of its point, and no exponent: 0.5, 1.0f, 1000.0",
    });
  }
  const hints: Record<string, string> = {
    "++": "'++' gives no value: make it a statement of its own",
    "--": "'--' gives no value: make it a statement of its own",
    "<type>": "there are no casts: a value converts when it is stored in a variable of that type",
    "{": "there is no literal for an array or a hashtable: set its items one by one",
    "[": "there is no literal for an array or a hashtable: set its items one by one",
  };
  return tokens.unexpected("an expression", hints[kind]);
}

function grouped(tokens: Tokens): Expression {
  const inner = parenthesized(tokens, (within) => {
    const result = expression(within);
    if (within.is(",")) within.unexpected("')'", 'a vector is written as a string: "1 2 3"');
    return result;
  });
  if (tokens.is(".") || tokens.is(":")) {
    tokens.fail(tokens.current, {
      code: "suffix-after-parentheses",
      message: `'${tokens.current.kind}' cannot follow an expression in parentheses`,
      hint: "store the value in a variable first",
    });
  }
  if (inner.kind === "Binary") inner.isParenthesized = true;
  return inner;
}

// nameOrCall: name [keys] | [name '::'] name list
function nameOrCall(tokens: Tokens): Expression {
  const first = tokens.advance();
  if (!tokens.is("(") && !tokens.is("::")) return indexed(tokens, nameOf(first));
  const [namespace, name] = tokens.accept("::")
    ? [first.text, tokens.expect("<name>").text]
    : ["", first.text];
  const values = list(tokens, expression);
  return {
    kind: "Call",
    object: undefined,
    namespace,
    name,
    arguments: values,
    ...tokens.from(first),
  };
}

export function nameOf({ text, start, end, line }: Token): Name {
  return { kind: "Name", name: text, start, end, line };
}

// keys: '[' expression { ',' expression } ']'
export function indexed(
  tokens: Tokens,
  container: Name | Member,
): Name | Member | (Expression & { kind: "Index" }) {
  if (!tokens.accept("[")) return container;
  const keys: Expression[] = [];
  do keys.push(expression(tokens));
  while (tokens.accept(","));
  tokens.expect("]");
  if (tokens.is("[")) {
    tokens.fail(tokens.current, {
      code: "nested-index",
      message: "an array or a hashtable cannot hold another",
      hint: "a hashtable takes several keys at once: t[a, b]",
    });
  }
  return { kind: "Index", container, keys, ...tokens.from(container) };
}

// suffixes: { '.' name (list | [keys]) } [':' name]
function suffixes(tokens: Tokens, object: Expression): Expression {
  if (tokens.accept(":")) return component(tokens, object);
  if (!tokens.accept(".")) return object;
  const { text: name, line } = tokens.expect("<name>");
  const values = tokens.is("(") ? list(tokens, expression) : undefined;
  const at = tokens.from(object, line);
  const result: Expression = values
    ? { kind: "Call", object, namespace: "", name, arguments: values, ...at }
    : indexed(tokens, { kind: "Member", object, name, ...at });
  return tokens.nested(() => suffixes(tokens, result));
}

function component(tokens: Tokens, vector: Expression): Expression {
  const axis = tokens.expect("<name>");
  if (!/^[xyz]$/.test(axis.text)) {
    tokens.fail(axis, {
      code: "unknown-component",
      message: "after ':' comes a component of a vector: x, y or z",
      hint: "a member or a method of an object comes after '.'",
    });
  }
  return { kind: "Component", vector, axis: axis.text, ...tokens.from(vector, axis.line) };
}

// hash: 'hash' '(' string ')'
function hash(tokens: Tokens): Literal {
  const keyword = tokens.advance();
  tokens.expect("(");
  if (!tokens.is("<string>") || tokens.current.text.length === 2) {
    tokens.unexpected("a string that is not empty", "Hash(), with a capital, takes any text");
  }
  const hashed = textOf(tokens.advance());
  tokens.expect(")");
  return {
    kind: "Literal",
    type: "int",
    text: String(hashOf(hashed)),
    hashed,
    ...tokens.from(keyword),
  };
}

// create: 'create' name '(' [operand] ')'
function create(tokens: Tokens): Expression {
  const keyword = tokens.advance();
  const className = tokens.expect("<name>").text;
  tokens.expect("(");
  const name = tokens.is(")") ? undefined : tokens.nested(() => operand(tokens));
  tokens.expect(")", "'create' takes only the object's name, as a single operand");
  return { kind: "Create", className, name, ...tokens.from(keyword) };
}

// schedule: keyword '(' expression [',' int] ',' expression { ',' expression } ')'
function schedule(tokens: Tokens, keyword: Schedule["keyword"]): Schedule {
  const first = tokens.advance();
  const form = `the form is ${keyword}(object or 0, ${keyword === "execute" ? "" : "milliseconds, "}hash("Name"), arguments...)`;
  tokens.expect("(", form);
  const target = expression(tokens);
  tokens.expect(",", form);
  let delay = 0;
  if (keyword !== "execute") {
    if (!tokens.is("<int>")) tokens.unexpected("a delay that is written as an integer", form);
    delay = readInt(tokens.advance().text);
    tokens.expect(",", form);
  }
  const name = expression(tokens);
  const values: Expression[] = [];
  while (tokens.accept(",")) values.push(expression(tokens));
  if (!tokens.accept(")")) tokens.unexpected("',' or ')'");
  return {
    kind: "Schedule",
    keyword,
    target,
    delay,
    hash: name,
    arguments: values,
    ...tokens.from(first),
  };
}
