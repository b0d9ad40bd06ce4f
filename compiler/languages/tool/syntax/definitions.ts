import { braces, ended, statementsUntil } from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { expression } from "./expressions.js";
import { literal, negated } from "./literals.js";
import {
  ANY_CLASS,
  type ClassDefinition,
  type ConstantDefinition,
  type Definition,
  type FunctionDefinition,
  type Identifier,
  type Member,
  type Program,
  type Statement,
} from "./nodes.js";
import { statement } from "./statements.js";
import { acceptType } from "./typed-names.js";

// program: { constant | class | function }, and at a prompt also statements
export function program(tokens: Tokens, isInteractive: boolean): Program {
  const definitions: Definition[] = [];
  let watch: FunctionDefinition | undefined;
  const body = statementsUntil(tokens, "<end>", (): Statement[] => {
    if (isInteractive && tokens.is("#watch")) watch = watched(tokens);
    if (tokens.is("<end>") || tokens.accept(";")) return [];
    const found = definition(tokens, isInteractive);
    if (!found) return isInteractive ? statement(tokens) : refuseStatement(tokens);
    definitions.push(found);
    return [];
  });
  const { end, line: lastLine } = tokens.current;
  const at = { start: 0, end, line: 0 };
  const header = { owner: undefined, name: { name: "", ...at }, parameters: [], locals: [] };
  return { definitions, watch, main: { kind: "Function", ...header, body, lastLine, ...at }, ...at };
}

function definition(tokens: Tokens, isInteractive: boolean): Definition | undefined {
  if (tokens.is("#const")) return constant(tokens);
  if (tokens.is("class")) return classDefinition(tokens);
  if (!tokens.is("<name>")) return undefined;
  const opening = tokens.peek().kind === "::" ? 3 : 1;
  if (tokens.peek(opening).kind !== "(") return undefined;
  const following = afterParentheses(tokens, opening);
  return following === "{" || (following !== ";" && !isInteractive) ? functionDefinition(tokens) : undefined;
}

/** The kind of the token after the parentheses that open at this distance. A '{' comes there if they never close. */
function afterParentheses(tokens: Tokens, distance: number): string {
  for (let depth = 0; ; distance++) {
    const { kind } = tokens.peek(distance);
    if (kind === "<end>" || kind === "{") return kind;
    if (kind === "(") depth++;
    else if (kind === ")" && --depth === 0) return tokens.peek(distance + 1).kind;
  }
}

function refuseStatement(tokens: Tokens): never {
  const { kind, text } = tokens.current;
  const wanted = "a function, a class or '#const'";
  if (kind === "#include") tokens.unexpected(wanted, "there is no include: the host compiles several files");
  if (kind[0] === "#") tokens.unexpected(wanted, "write #const NAME value");
  if (kind === "}") tokens.unexpected(wanted);
  if (kind === "static") tokens.unexpected(wanted, "'static' belongs only in the class's declaration");
  if (/^class$/i.test(text)) tokens.unexpected(wanted, "letter case matters: write 'class'");
  if (kind === "<name>" && tokens.peek().kind === "<name>" && /^(?:\(|::)$/.test(tokens.peek(2).kind))
    tokens.unexpected(wanted, "a function has no keyword and no type: Name(parameters; locals) { ... }");
  return tokens.refuse({
    code: "outside-function",
    message: "a statement cannot stand outside a function",
    hint: "a script starts at Run() { ... }, and neither globals nor functions need declaring",
  });
}

// constant: '#const' name ['-' | '+'] literal
function constant(tokens: Tokens): ConstantDefinition {
  const first = tokens.advance();
  const name = tokens.identifier();
  const { kind: sign, start } = tokens.current;
  if (sign === "-" || sign === "+") tokens.advance();
  const written = literal(tokens);
  const value = written && sign === "-" ? negated(written, start) : written;
  const hint = "write #const NAME value, with one number or string";
  if (!value) return tokens.unexpected("a literal", hint);
  if (tokens.current.line === value.line && !/^(?:;|<end>|<name>|class|#const)$/.test(tokens.current.kind))
    tokens.unexpected("the end of the line", hint);
  return { kind: "Constant", name, value, ...tokens.from(first) };
}

// class: 'class' name [':' name] '{' { members } '}'
function classDefinition(tokens: Tokens): ClassDefinition {
  const first = tokens.advance();
  const name = tokens.identifier();
  tokens.typeNames.add(name.name);
  const base = tokens.accept(":") ? tokens.identifier() : undefined;
  const hint = tokens.is(",") ? "a class has at most one base" : "write class Name : Base { field; }";
  return {
    kind: "Class",
    name,
    base,
    members: braces(tokens, members, hint),
    ...tokens.from(first),
  };
}

// members: ['static'] name [header] { ',' name [header] } ';'
function members(tokens: Tokens): Member[] {
  if (tokens.accept(";")) return [];
  const isStatic = tokens.accept("static");
  const result: Member[] = [];
  do {
    acceptType(tokens);
    const name = tokens.identifier();
    result.push({ ...name, isStatic, isMethod: tokens.is("(") });
    if (tokens.is("(")) header(tokens);
    if (tokens.is("{"))
      tokens.unexpected("';'", `a method's body follows the class: Class::${name.name}() { ... }`);
    if (tokens.is("=")) tokens.unexpected("';'", "a field starts as null; set it in the constructor");
    if (tokens.is(":"))
      tokens.unexpected("';'", "a class has no sections: all fields are private, and all methods public");
  } while (tokens.accept(","));
  return ended(tokens, result);
}

// function: [name '::'] name header '{' { statement } '}'
function functionDefinition(tokens: Tokens): FunctionDefinition {
  const first = tokens.identifier();
  const [owner, name] = tokens.accept("::") ? [first, tokens.identifier()] : [undefined, first];
  const variables = header(tokens);
  const body = braces(
    tokens,
    statement,
    tokens.is(":") ? "call the base's constructor inside: Base*->Base();" : undefined,
  );
  return {
    kind: "Function",
    owner,
    name,
    ...variables,
    body,
    lastLine: tokens.previous.line,
    ...tokens.from(first),
  };
}

// watch: '#watch' '(' ['this' ','] names ')' expression, which only the debugger writes
function watched(tokens: Tokens): FunctionDefinition {
  const first = tokens.advance();
  const name = { ...tokens.from(first), name: "" };
  tokens.expect("(");
  const owner = tokens.accept("this") ? { ...name, name: ANY_CLASS } : undefined;
  tokens.accept(",");
  const parameters = names(tokens);
  tokens.expect(")");
  const value = expression(tokens);
  if (!tokens.is("<end>")) tokens.unexpected("an operator");
  const at = tokens.from(first);
  const body: Statement[] = [{ kind: "Return", value, ...at }];
  return { kind: "Function", owner, name, parameters, locals: [], body, lastLine: at.line, ...at };
}

// header: '(' names [';' names] ')'
function header(tokens: Tokens): Pick<FunctionDefinition, "parameters" | "locals"> {
  tokens.expect("(");
  const parameters = names(tokens);
  const hasLocals = tokens.accept(";");
  const locals = hasLocals ? names(tokens) : [];
  const hint = tokens.is("=") ? "a parameter has no default, and a local starts as null" : undefined;
  if (!tokens.accept(")")) tokens.unexpected(hasLocals ? "',' or ')'" : "',', ';' or ')'", hint);
  return { parameters, locals };
}

// names: [[type] name { ',' [type] name } [',']]
function names(tokens: Tokens): Identifier[] {
  const result: Identifier[] = [];
  while (!tokens.is(";") && !tokens.is(")")) {
    acceptType(tokens);
    result.push(tokens.identifier());
    if (!tokens.accept(",")) break;
  }
  return result;
}
