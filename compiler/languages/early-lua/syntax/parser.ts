import { newEnvironment } from "../../../tree-builders.js";
import type {
  Expression,
  FunctionExpression,
  Located,
  Span,
  StringLiteral,
  Variable,
} from "../../../tree.js";
import { Failure } from "./failure.js";
import type { Grammar } from "./grammar.js";
import type { Lexer, Token } from "./lexer.js";
import { type Region, Undecided } from "./pragmas.js";

/** The copy that `%name` reads, made of `source` when the function value is. */
export interface Copy {
  variable: Variable;
  source: Expression;
}

export interface FunctionState {
  readonly outer: FunctionState | undefined;
  readonly copies: Copy[];
  /** The variables of outer functions that it shares. */
  readonly shared: Set<Variable>;
}

/** The innermost local, linked to those before it. */
export interface Scope {
  readonly variable: Variable;
  readonly owner: FunctionState;
  /** How many locals its function has up to here. */
  readonly count: number;
  readonly outer: Scope | undefined;
}

/** What the tree cannot say of a chunk, and the translation needs. */
export class Findings {
  readonly assigned: Set<Variable> = new Set();
  /** The variables that an inner function shares. */
  readonly captured: Set<Variable> = new Set();
  readonly copies: Map<FunctionExpression, Copy[]> = new Map();
  /** For each global that a `$if` tests, the local that holds the answer. */
  readonly conditions: Map<string, Variable> = new Map();
  /** The syntax errors that only some values of those globals lead to. */
  readonly refusals: { assumed: [string, boolean][]; failure: Failure }[] = [];
}

/** All that changes as the parser moves on. */
export interface Position {
  readonly token: Token;
  readonly previous: Token | undefined;
  readonly scope: Scope | undefined;
  readonly function: FunctionState;
  readonly depth: number;
  readonly inLoop: boolean;
  readonly lexer: [offset: number, line: number, region: Region | undefined];
}

const MAX_DEPTH = 200;

/** The state of a parse, and the small steps that the rules are made of. */
export class Parser {
  token: Token;
  previous: Token | undefined;
  scope: Scope | undefined;
  function: FunctionState = { outer: undefined, copies: [], shared: new Set() };
  depth = 0;
  inLoop = false;
  /** How often the parse has split at a `$if`. */
  forks = 0;
  readonly grammar: Grammar;
  readonly findings: Findings = new Findings();
  readonly environment: Variable = newEnvironment();

  constructor(readonly lexer: Lexer) {
    this.grammar = lexer.grammar;
    this.token = lexer.scan();
  }

  save(): Position {
    const { token, previous, scope, depth, inLoop, lexer } = this;
    return {
      token,
      previous,
      scope,
      function: this.function,
      depth,
      inLoop,
      lexer: [lexer.offset, lexer.line, lexer.region],
    };
  }

  restore({ lexer, ...own }: Position): void {
    Object.assign(this, own);
    [this.lexer.offset, this.lexer.line, this.lexer.region] = lexer;
  }

  advance(): Token {
    const next = this.lexer.scan();
    this.previous = this.token;
    this.token = next;
    return this.previous;
  }

  /** The kind of the token after the current one. */
  peek(): string {
    const { lexer } = this;
    const { offset, line, region } = lexer;
    const next = lexer.scan();
    [lexer.offset, lexer.line, lexer.region] = [offset, line, region];
    if (next.kind === "$if") throw new Undecided(next.text, next.start);
    return next.kind;
  }

  is(kind: string): boolean {
    return this.token.kind === kind;
  }

  accept(kind: string): boolean {
    return this.is(kind) && Boolean(this.advance());
  }

  /** An error at the current token. At a `$if` it is too early to tell. */
  fail(code: string, reason: string, span: Span = this.token, shown?: string): never {
    const { kind, text, start } = this.token;
    if (kind === "$if") throw new Undecided(text, start);
    throw new Failure(code, span, reason, shown ?? this.spelling(), this.lexer.line);
  }

  /** The current token, as a message shows it. */
  private spelling(): string {
    const { kind, text, start, end } = this.token;
    const written = this.lexer.bytes.slice(start, end);
    if (kind !== "<string>") return written || "<eof>";
    const isLong = written[0] === "[";
    if (this.lexer.grammar.showsDelimiters) return isLong ? written : written[0] + text + written[0];
    return isLong ? written.slice(0, -2) : text;
  }

  expect(kind: string): Token {
    return this.is(kind) ? this.advance() : this.fail("expected-token", `\`${kind}' expected`);
  }

  /** Expects the token that closes `opener`. */
  close(kind: string, opener: Token): Token {
    if (this.is(kind) || opener.line === this.lexer.line) return this.expect(kind);
    return this.fail("unclosed", `\`${kind}' expected (to close \`${opener.kind}' at line ${opener.line})`);
  }

  name(): Token {
    return this.is("<name>") ? this.advance() : this.fail("expected-token", "<name> expected");
  }

  key(): StringLiteral {
    const { text: value, start, end, line } = this.name();
    return { kind: "String", value, start, end, line };
  }

  /** From `first` to the last token read. */
  from(first: Span, line: number = this.previous!.line): Located {
    return { start: first.start, end: this.previous!.end, line };
  }

  nested<Node>(rule: () => Node): Node {
    if (++this.depth > MAX_DEPTH)
      this.fail("nested-too-deeply", `too many syntax levels (limit=${MAX_DEPTH})`);
    const node = rule();
    this.depth--;
    return node;
  }
}
