import { readInt } from "../../../../runtime/languages/tinscript/model/text.js";
import {
  isScalar,
  LONGEST_ARRAY,
  type Parameter,
  type Signature,
  type Type,
} from "../../../../runtime/languages/tinscript/model/types.js";
import type { Located } from "../../../tree.js";
import type { Token } from "../../c-like/syntax/lexer.js";
import { braces, ended, list } from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { assignmentTo, isAtAssignment } from "./assignments.js";
import { indexed, nameOf } from "./expressions.js";
import type { Declaration, Definition, Expression, Statement } from "./nodes.js";

/** Each parameter is an argument of a JavaScript function. */
const MOST_PARAMETERS = 200;

function refuse(tokens: Tokens, at: Located, message: string, hint?: string): never {
  return tokens.fail(at, { code: "invalid-declaration", message, hint });
}

/** Whether a declaration that begins with `type` and goes on at the current token is of a function. */
function isFunction(tokens: Tokens): boolean {
  return tokens.is("<name>") && (tokens.peek().kind === "(" || tokens.peek().kind === "::");
}

export function declaration(tokens: Tokens, statement: (tokens: Tokens) => Statement[]): Statement {
  const type = tokens.advance();
  return isFunction(tokens) ? definition(tokens, type, statement) : variable(tokens, type);
}

function opensArray(tokens: Tokens, type: Token): boolean {
  if (!tokens.accept("[")) return false;
  return isScalar(type.text) || refuse(tokens, type, "an array cannot hold hashtables");
}

// size: '[' int ']'
function arraySize(tokens: Tokens, type: Token): number {
  if (!opensArray(tokens, type)) return 1;
  if (!tokens.is("<int>"))
    tokens.unexpected("a size that is written as an integer", `write ${type.text}[10] name;`);
  const token = tokens.advance();
  const size = readInt(token.text);
  if (size < 1 || Number(token.text) > LONGEST_ARRAY)
    refuse(tokens, token, `an array has from 1 to ${LONGEST_ARRAY} elements`);
  tokens.expect("]");
  return size;
}

// target: (name | (name | 'self') '.' name) [keys]
function targetOf(tokens: Tokens): Declaration["target"] {
  const isReserved = !tokens.is("<name>") && /^[a-z]/.test(tokens.current.text);
  const first = tokens.is("self")
    ? tokens.advance()
    : tokens.expect("<name>", isReserved ? "that word is reserved" : undefined);
  if (first.kind !== "self" && !tokens.is(".")) return indexed(tokens, nameOf(first));
  const object: Expression = first.kind === "self" ? { kind: "Self", ...tokens.from(first) } : nameOf(first);
  tokens.expect(".");
  const name = tokens.expect("<name>").text;
  return indexed(tokens, { kind: "Member", object, name, ...tokens.from(first) });
}

// variable: type [size] target [assignment] ';'
function variable(tokens: Tokens, first: Token): Declaration {
  const [separator, name] = [tokens.peek(), tokens.peek(2)];
  if ((separator.kind === "." || separator.kind === ":") && tokens.peek(3).kind === "(") {
    refuse(
      tokens,
      separator,
      "'::' comes between a class and its method",
      `write ${tokens.current.text}::${name.text}`,
    );
  }
  if (first.text === "void")
    refuse(tokens, first, "only a function can be 'void'", "a function has parentheses after its name");
  const size = arraySize(tokens, first);
  const type = (size > 1 ? `${first.text}[]` : first.text) as Type;
  const target = targetOf(tokens);
  if (target.kind === "Index" && !isScalar(type))
    refuse(tokens, first, "an entry of a hashtable holds a single value");
  if (isAtAssignment(tokens) && !isScalar(type)) {
    refuse(
      tokens,
      tokens.current,
      `${size > 1 ? "an array" : "a hashtable"} has no initialiser`,
      "set its items one by one",
    );
  }
  const initial = isAtAssignment(tokens) ? assignmentTo(tokens, target, first) : undefined;
  if (tokens.is(","))
    refuse(tokens, tokens.current, "a declaration names one variable", "end it with ';', and begin another");
  return ended(tokens, {
    kind: "Declaration",
    type,
    size,
    target,
    initial,
    ...tokens.from(first),
  });
}

// parameter: type ['[' ']'] name
function parameter(tokens: Tokens): Parameter & Located {
  if (tokens.current.text === "void")
    refuse(tokens, tokens.current, "a parameter cannot be 'void'", "for none, write ()");
  if (!tokens.is("<type>")) tokens.unexpected("the type of a parameter");
  const first = tokens.advance();
  const isArray = opensArray(tokens, first);
  if (isArray) tokens.expect("]", "an array parameter has no size: int[] values");
  const named = tokens.identifier();
  if (tokens.is("="))
    refuse(tokens, tokens.current, "a parameter has no default", "one that is left out is zero or empty");
  if (tokens.is("["))
    refuse(
      tokens,
      tokens.current,
      "the brackets of an array follow its type",
      `${first.text}[] ${named.name}`,
    );
  return { type: (isArray ? `${first.text}[]` : first.text) as Type, ...named };
}

// parameters: '(' [parameter { ',' parameter }] ')'
function parameterList(tokens: Tokens): (Parameter & Located)[] {
  const parameters = list(tokens, parameter);
  const names = new Set<string>();
  for (const each of parameters) {
    if (names.has(each.name))
      tokens.fail(each, {
        code: "duplicate-parameter",
        message: `there are two parameters named '${each.name}'`,
      });
    if (names.add(each.name).size > MOST_PARAMETERS)
      refuse(tokens, each, `a function has at most ${MOST_PARAMETERS} parameters`);
  }
  return parameters;
}

// definition: type [name '::'] name parameters [':' name] (braces | ';')
function definition(tokens: Tokens, first: Token, statement: (tokens: Tokens) => Statement[]): Definition {
  if (first.text === "hashtable")
    refuse(tokens, first, "a function cannot return a hashtable", "let it fill one that it is given");
  const head = tokens.advance();
  const [namespace, nameAt] = tokens.accept("::") ? [head.text, tokens.expect("<name>")] : ["", head];
  const parametersAt = parameterList(tokens);
  const isConstructor = nameAt.text === "OnCreate";
  if (isConstructor && parametersAt.length > 0)
    refuse(tokens, parametersAt[0], "OnCreate takes no parameters");
  if (tokens.is(":") && !(isConstructor && namespace))
    refuse(tokens, tokens.current, "only a method OnCreate names a parent");
  const parent = tokens.accept(":") ? tokens.expect("<name>").text : undefined;
  const parameters = parametersAt.map(({ type, name }) => ({ type, name }));
  const signature: Signature = {
    result: first.text as Signature["result"],
    namespace,
    name: nameAt.text,
    parameters,
  };
  const body = tokens.accept(";") ? undefined : braces(tokens, statement);
  const lastLine = tokens.previous.line;
  return {
    kind: "Definition",
    signature,
    nameAt,
    parametersAt,
    parent,
    body,
    lastLine,
    ...tokens.from(first),
  };
}
