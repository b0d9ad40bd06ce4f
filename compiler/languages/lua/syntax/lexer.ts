import { spend } from "../../../../runtime/core/model/meter.js";
import { type Dialect, type Syntax, syntaxOf } from "../../../../runtime/core/model/dialects.js";
import { beforeZero } from "../../../../runtime/core/model/text.js";
import { tokenLimit, tooMany } from "../../../source/limits.js";
import type { Span } from "../../../tree.js";
import { isDigit, isLineBreak, isNamePart, isNameStart, isSpace } from "./characters.js";
import { type FailureCode, SyntaxFailure } from "./failure.js";
import { longBracketLevel, readLongBracket } from "./long-brackets.js";
import { readNumeral } from "./numerals.js";
import { readQuotedString } from "./strings.js";
import { type Wording, wordingOf } from "./wording.js";

/** A keyword or a symbol is its own spelling. V8 interns the literals, so a comparison is one of pointers. */
export type Token = "<name>" | "<string>" | "<integer>" | "<float>" | "<eof>" | (string & {});

// prettier-ignore
export const keywords = new Map([
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "if", "in",
  "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
].map((keyword) => [keyword, keyword]));

/** A cursor over the tokens of a source. It makes no object for a token: its fields describe the current one. */
export class Lexer {
  token: Token = "<eof>";
  /** A name, or the bytes of a string. */
  text = "";
  number: number | bigint = 0;
  start = 0;
  end = 0;
  /** The line on which the current token ends. */
  line = 1;
  previousStart = 0;
  previousEnd = 0;
  previousLine = 1;
  /** How many tokens the tree is made of so far. */
  tokenCount = 0;
  readonly #tokenLimit: number;
  readonly annotations: Span[] = [];
  readonly syntax: Syntax;
  readonly wording: Wording;

  constructor(
    readonly bytes: string,
    readonly dialect: Dialect,
  ) {
    this.syntax = syntaxOf(dialect);
    this.wording = wordingOf(dialect);
    this.#tokenLimit = tokenLimit(bytes);
  }

  advance(): void {
    // The limits of a script that calls `load` may end it here.
    spend(1);
    this.previousStart = this.start;
    this.previousEnd = this.end;
    this.previousLine = this.line;
    this.token = this.scan();
    if (++this.tokenCount <= this.#tokenLimit) return;
    const span = { start: this.start, end: this.end };
    throw new SyntaxFailure(
      "source-too-large",
      span,
      tooMany(this.#tokenLimit, "tokens"),
      undefined,
      this.line,
    );
  }

  /** The token after the current one, which must be a name. */
  peek(): Token {
    const { text, start, end, line } = this;
    const annotationCount = this.annotations.length;
    const token = this.scan();
    if (this.annotations.length > annotationCount) this.annotations.length = annotationCount;
    this.text = text;
    this.start = start;
    this.end = end;
    this.line = line;
    return token;
  }

  /** Counts the line break at `offset`, and returns the offset after it. */
  passLineBreak(offset: number): number {
    this.line++;
    const next = this.bytes.charCodeAt(offset + 1);
    return isLineBreak(next) && next !== this.bytes.charCodeAt(offset) ? offset + 2 : offset + 1;
  }

  /** A fault inside a token. Without `shown`, Lua says that it is near the end of the source. */
  malformed(code: FailureCode, span: Span, reason: string, shown?: string): SyntaxFailure {
    const near = shown === undefined ? this.wording.placeholder("<eof>") : quote(shown);
    return new SyntaxFailure(code, span, reason, near, this.line);
  }

  /** The current token as Lua shows it after `near`. */
  near(): string | undefined {
    const { bytes, start, end, token } = this;
    if (token === "<eof>") return this.wording.placeholder(token);
    if (token === "<string>") {
      const delimiter = bytes[start] === "[" ? longBracketLevel(bytes, start) + 2 : 1;
      return quote(bytes.slice(start, start + delimiter) + this.text + bytes.slice(end - delimiter, end));
    }
    const code = bytes.charCodeAt(start);
    if (code === 0) return undefined;
    return code < 32 || code > 126 ? this.wording.unprintable(code) : quote(bytes.slice(start, end));
  }

  private scan(): Token {
    const { bytes } = this;
    let offset = this.end;
    while (offset < bytes.length) {
      const code = bytes.charCodeAt(offset);
      if (isLineBreak(code)) offset = this.passLineBreak(offset);
      else if (isSpace(code)) offset++;
      else if (code === 45 && bytes[offset + 1] === "-") offset = this.passComment(offset);
      else {
        this.start = offset;
        if (isNameStart(code)) return this.readWord();
        return isDigit(code) ? readNumeral(this) : this.readSymbol();
      }
    }
    this.start = this.end = bytes.length;
    return "<eof>";
  }

  private passComment(start: number): number {
    const { bytes } = this;
    let end = start + 2;
    if (bytes[end] === "[" && longBracketLevel(bytes, end) >= 0) {
      readLongBracket(this, end, "comment");
      return this.end;
    }
    while (end < bytes.length && !isLineBreak(bytes.charCodeAt(end))) end++;
    if (bytes[start + 2] === "-") this.annotations.push({ start, end });
    return end;
  }

  private readWord(): Token {
    const { bytes, start } = this;
    let end = start + 1;
    while (end < bytes.length && isNamePart(bytes.charCodeAt(end))) end++;
    this.end = end;
    const word = (this.text = bytes.slice(start, end));
    if (word === "goto" && this.syntax.reservesGoto) return "goto";
    return keywords.get(word) ?? "<name>";
  }

  private readSymbol(): Token {
    const { bytes, start } = this;
    const first = bytes[start];
    this.end = start + 1;
    switch (first) {
      case '"':
      case "'":
        return readQuotedString(this);
      case "[":
        return this.readBracket();
      case ".":
        if (isDigit(bytes.charCodeAt(start + 1))) return readNumeral(this);
        if (!this.take(".")) return ".";
        return this.take(".") ? "..." : "..";
      case "=":
        return this.take("=") ? "==" : "=";
      case "~":
        return this.take("=") ? "~=" : "~";
      case ":":
        return this.take(":") ? "::" : ":";
      case "<":
        if (this.take("=")) return "<=";
        return this.dialect.integers && this.take("<") ? "<<" : "<";
      case ">":
        if (this.take("=")) return ">=";
        return this.dialect.integers && this.take(">") ? ">>" : ">";
      case "/":
        return this.dialect.integers && this.take("/") ? "//" : "/";
      default:
        return first;
    }
  }

  private readBracket(): Token {
    const { bytes, start } = this;
    if (longBracketLevel(bytes, start) >= 0) {
      this.text = readLongBracket(this, start, "string");
      return "<string>";
    }
    while (this.take("="));
    if (this.end === start + 1) return "[";
    const span = { start, end: this.end };
    throw this.malformed(
      "invalid-long-bracket",
      span,
      "invalid long string delimiter",
      bytes.slice(start, this.end),
    );
  }

  private take(character: string): boolean {
    if (this.bytes[this.end] !== character) return false;
    this.end++;
    return true;
  }
}

/** Lua formats its messages as C strings, which end at a zero byte. */
function quote(text: string): string {
  return `'${beforeZero(text)}'`;
}
