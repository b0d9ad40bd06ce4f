import { adviceOn } from "../../../diagnostics/slips.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { Located, Span } from "../../../tree.js";
import { Lexer, type Token } from "./lexer.js";
import type { Identifier } from "./nodes.js";
import type { Problem, Reporter } from "./reporter.js";
import { commonSlips } from "./slips.js";
import type { Vocabulary } from "./vocabulary.js";

const maximumNesting = 200;

/** Thrown after an error is reported, to resume at the next statement. */
export class Abandoned extends Error {}

const closers: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The parser's view of the input: one token of history, and any number of lookahead. */
export class Tokens {
  current: Token;
  previous: Token;
  /** The brackets that are open, outermost first. */
  readonly open: Token[] = [];
  /** The types that the file has declared so far, for a grammar that, like C's, tells them from other names. */
  readonly typeNames = new Set<string>();
  /** The tokens that `peek` has read, from `taken` on. */
  private following: Token[] = [];
  private taken = 0;
  private depth = 0;
  private readonly lexer: Lexer;

  constructor(
    private readonly source: SourceFile,
    private readonly vocabulary: Vocabulary,
    readonly reporter: Reporter,
  ) {
    this.lexer = new Lexer(source, vocabulary, reporter);
    this.previous = this.current = this.lexer.next();
  }

  is(kind: string): boolean {
    return this.current.kind === kind;
  }

  peek(distance = 1): Token {
    while (this.following.length < this.taken + distance) this.following.push(this.lexer.next());
    return this.following[this.taken + distance - 1];
  }

  advance(): Token {
    const token = this.current;
    if (Object.hasOwn(closers, token.kind)) this.open.push(token);
    else if (token.kind === closers[this.open.at(-1)?.kind ?? ""]) this.open.pop();
    this.current = this.peek();
    if (++this.taken === this.following.length) this.following.length = this.taken = 0;
    return (this.previous = token);
  }

  accept(kind: string): boolean {
    if (!this.is(kind)) return false;
    this.advance();
    return true;
  }

  expect(kind: string, hint?: string): Token {
    return this.is(kind) ? this.advance() : this.unexpected(kind === "<name>" ? "a name" : `'${kind}'`, hint);
  }

  identifier(): Identifier {
    const { text: name, start, end, line } = this.expect("<name>");
    return { name, start, end, line };
  }

  /** From the start of `first` to the end of the last token read. */
  from(first: Located, line = first.line): Located {
    return { start: first.start, end: this.previous.end, line };
  }

  unexpected(wanted: string, hint?: string): never {
    const opener = this.open.at(-1);
    if (this.is("<end>") && opener) {
      this.reporter.stop(opener, {
        code: "unclosed",
        message: `this '${opener.kind}' is never closed`,
        label: "opened here",
        hint: `'${closers[opener.kind]}' expected before the end of the file (line ${this.current.line})`,
        incomplete: true,
      });
    }
    const isStray =
      /^[)\]}]$/.test(this.current.kind) && !this.open.some(({ kind }) => this.is(closers[kind]));
    const message = isStray
      ? `this '${this.current.kind}' closes nothing`
      : `expected ${wanted}, found ${describe(this.current)}`;
    return this.refuse({
      code: "unexpected-token",
      message,
      hint: isStray ? undefined : hint,
      incomplete: this.is("<end>"),
    });
  }

  /** Fails at the current token, with better words if this is a known slip. */
  refuse(problem: Problem): never {
    const slips = [...(this.vocabulary.slips ?? []), ...commonSlips];
    return this.fail(this.current, {
      ...problem,
      ...(this.runawayString() ?? adviceOn(slips, this.source.bytes, this.previous, this.current)),
    });
  }

  /** Where strings may span lines, one that lacks its closing quote ends at the opening quote of the next. */
  private runawayString(): { hint: string } | undefined {
    const { previous, current } = this;
    const isRunaway =
      previous.kind === "<string>" && previous.end === current.start && previous.line < current.line;
    return isRunaway
      ? { hint: `the string before this begins on line ${previous.line}: is a quote missing there?` }
      : undefined;
  }

  fail(span: Span, problem: Problem): never {
    this.reporter.error(span, problem);
    throw new Abandoned();
  }

  nested<Result>(parse: () => Result): Result {
    if (this.depth >= maximumNesting) {
      this.reporter.stop(this.current, {
        code: "nested-too-deeply",
        message: `this is nested too deeply (the limit is ${maximumNesting} levels)`,
        hint: "move the inner part into a variable or a function",
      });
    }
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }
}

function describe({ kind, text }: Token): string {
  if (kind === "<end>") return "the end of the file";
  if (kind === "<string>") return "a string";
  if (kind === "<char>") return "a character constant";
  return `'${text.length > 40 ? `${text.slice(0, 40)}...` : text}'`;
}
