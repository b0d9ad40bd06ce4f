import { newEnvironment } from "../../../tree-builders.js";
import type { Expression, Span, StringLiteral, Variable } from "../../../tree.js";
import { type FailureCode, SyntaxFailure } from "./failure.js";
import { Lexer, type Token } from "./lexer.js";
import { type Binding, FunctionScope } from "./scopes.js";

const maximumDepth = 200;

/** The state of one parse, and the small steps of which the grammar's rules are made. */
export class Parser extends Lexer {
  readonly environment: Variable = newEnvironment();
  /** The innermost declaration of each name. */
  readonly bindings = new Map<string, Binding | undefined>();
  /** Begins as the scope around the main function, which holds `_ENV`. */
  scope = new FunctionScope(undefined, 0);
  /** The latest variable or field, unless parentheses have since made it a plain value. */
  place: Expression | undefined;
  statementStart = 0;
  /** Where the token begins that follows the latest statement which had to end its block. */
  afterLastStatement = -1;
  private depth = 0;

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: Token): void {
    if (!this.accept(token)) throw this.missing(token);
  }

  /** Expects the token that closes `opener`, which was met at `start` on `line`. */
  expectClosing(token: Token, opener: Token, start: number, line: number): void {
    if (this.accept(token)) return;
    const reason = `'${token}' expected${line === this.line ? "" : ` (to close '${opener}' at line ${line})`}`;
    const failure = this.unexpected("unclosed", reason);
    failure.expected = token;
    failure.opener = { start, end: start + opener.length };
    throw failure;
  }

  expectName(): StringLiteral {
    if (this.token !== "<name>") throw this.missing("<name>");
    return this.takeString();
  }

  /** Passes the current token, a name or a string. */
  takeString(): StringLiteral {
    const { text, start, end, line } = this;
    this.advance();
    return { kind: "String", start, end, line, value: text };
  }

  /**
   * Lua reads a global or a field only once it sees what the value is for, and a failed read names the line
   * that it has reached by then. The rules call this where that is later than the end of the expression.
   */
  settle(expression: Expression): void {
    if (expression === this.place) expression.line = this.previousLine;
  }

  descend(): void {
    if (++this.depth <= maximumDepth) return;
    const reason = this.wording.tooDeep?.(maximumDepth, this.scope.description);
    if (reason !== undefined) throw this.pastLimit("nested-too-deeply", reason);
    throw new SyntaxFailure("nested-too-deeply", this.span(), "C stack overflow", undefined, undefined);
  }

  ascend(levels = 1): void {
    this.depth -= levels;
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  missing(token: Token): SyntaxFailure {
    const shown = token === "<name>" || token === "<eof>" ? this.wording.placeholder(token) : `'${token}'`;
    const failure = this.unexpected("expected-token", `${shown} expected`);
    failure.expected = token;
    return failure;
  }

  /** A fault that Lua reports near the current token. */
  unexpected(code: FailureCode, reason: string, span = this.span()): SyntaxFailure {
    return new SyntaxFailure(code, span, reason, this.near(), this.line);
  }

  /** A fault in the meaning of well-formed text, for which Lua names no token. */
  invalid(code: FailureCode, reason: string, { start, end }: Span): SyntaxFailure {
    const line = this.syntax.globalDeclarations ? this.previousLine : this.line;
    return new SyntaxFailure(code, { start, end }, reason, undefined, line);
  }

  /** For a fault after which parsing could go on. */
  report(failure: SyntaxFailure): void {
    throw failure;
  }

  reject(code: FailureCode, reason: string, span: Span): void {
    this.report(this.invalid(code, reason, span));
  }

  pastLimit(code: FailureCode, reason: string, span = this.span()): SyntaxFailure {
    return this.wording.limitNamesToken
      ? this.unexpected(code, reason, span)
      : this.invalid(code, reason, span);
  }
}
