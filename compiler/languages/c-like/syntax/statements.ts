/** The rules that C's relatives share. Each takes the language's own rules for its parts. */
import type { Clauses, Jump } from "./nodes.js";
import { Abandoned, type Tokens } from "./tokens.js";

type Rule<Node> = (tokens: Tokens) => Node;

/** Reads up to `closer`. After an error it goes on with the next statement. */
export function statementsUntil<Node>(
  tokens: Tokens,
  closer: "}" | "<end>",
  statement: Rule<Node[]>,
): Node[] {
  const result: Node[] = [];
  const depth = tokens.open.length;
  while (!tokens.is(closer) && !tokens.is("<end>")) {
    try {
      for (const node of statement(tokens)) result.push(node);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      skipStatement(tokens, depth);
    }
  }
  return result;
}

function skipStatement(tokens: Tokens, depth: number): void {
  let braces = tokens.open.slice(depth).filter(({ kind }) => kind === "{").length;
  const outer = tokens.open.slice(0, depth);
  const { line } = tokens.current;
  while (!tokens.is("<end>") && !(tokens.is("}") && braces === 0 && depth > 0)) {
    const { kind } = tokens.advance();
    if (kind === "{") braces++;
    else if (kind === "}") braces--;
    const endsStatement = (kind === ";" || kind === "}") && !tokens.is("else");
    if (braces <= 0 && endsStatement && tokens.current.line > line) break;
  }
  tokens.open.splice(0, Infinity, ...outer);
}

// braces: '{' { statement } '}'
export function braces<Node>(tokens: Tokens, statement: Rule<Node[]>, hint?: string): Node[] {
  tokens.expect("{", hint);
  const body = tokens.nested(() => statementsUntil(tokens, "}", statement));
  tokens.expect("}");
  return body;
}

/** Reads the ';' after `result`. One missing at the end of a line is reported, and the next line is read as usual. */
export function ended<Node>(tokens: Tokens, result: Node): Node {
  const { previous, current } = tokens;
  if (tokens.accept(";")) return result;
  const goesOn = current.line === previous.line && !tokens.is("}") && !tokens.is("<end>");
  if (goesOn || tokens.is("{")) tokens.unexpected("';'");
  tokens.reporter.error(previous, {
    code: "missing-semicolon",
    message: "this statement does not end with ';'",
    label: "';' belongs after this",
    incomplete: tokens.is("<end>"),
  });
  return result;
}

// parenthesized: '(' expression ')'
export function parenthesized<Node>(tokens: Tokens, expression: Rule<Node>): Node {
  tokens.expect("(");
  const result = expression(tokens);
  tokens.expect(")", tokens.is("=") ? "an assignment is a statement; '==' compares" : undefined);
  return result;
}

// list: '(' [item { ',' item }] ')'
export function list<Node>(tokens: Tokens, item: Rule<Node>): Node[] {
  tokens.expect("(");
  const items: Node[] = [];
  if (tokens.accept(")")) return items;
  do items.push(item(tokens));
  while (tokens.accept(","));
  if (!tokens.accept(")")) tokens.unexpected("',' or ')'");
  return items;
}

// jump: ('break' | 'continue') ';'
export function jump(tokens: Tokens): Jump {
  const first = tokens.advance();
  return ended(tokens, {
    kind: first.kind === "break" ? "Break" : "Continue",
    ...tokens.from(first),
  });
}

// ifClauses: parenthesized body { 'else' 'if' parenthesized body } ['else' lastBody]
export function ifClauses<Expression, Statement>(
  tokens: Tokens,
  expression: Rule<Expression>,
  body: Rule<Statement[]>,
  lastBody = body,
): Clauses<Expression, Statement> {
  const clauses: Clauses<Expression, Statement>["clauses"] = [];
  do {
    clauses.push({ condition: parenthesized(tokens, expression), body: body(tokens) });
    if (!tokens.accept("else")) return { clauses, otherwise: undefined };
  } while (tokens.accept("if"));
  return { clauses, otherwise: lastBody(tokens) };
}

// forHeader: '(' [action] ';' [expression] ';' [action] ')'
export function forHeader<Expression, Action>(
  tokens: Tokens,
  expression: Rule<Expression>,
  action: Rule<Action>,
): { initial: Action | undefined; condition: Expression | undefined; step: Action | undefined } {
  tokens.expect("(");
  const initial = tokens.is(";") ? undefined : action(tokens);
  tokens.expect(";");
  const condition = tokens.is(";") ? undefined : expression(tokens);
  tokens.expect(";");
  const step = tokens.is(")") ? undefined : action(tokens);
  tokens.expect(")");
  return { initial, condition, step };
}
