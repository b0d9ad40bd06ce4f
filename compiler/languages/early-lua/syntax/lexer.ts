import { spend } from "../../../../runtime/core/model/meter.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { Span } from "../../../tree.js";
import { Failure } from "./failure.js";
import type { Grammar } from "./grammar.js";
import { passPragmas, readSwitch, type Region } from "./pragmas.js";
import { readLongString, readQuotedString } from "./strings.js";

export interface Token extends Span {
  /** A keyword or a symbol is its own spelling. `$if` is a condition that is undecided, and `$` another pragma. */
  kind: "<name>" | "<string>" | "<number>" | "<eof>" | "$if" | (string & {});
  /** A name, or the bytes of a string. */
  text: string;
  number: number;
  /** The line on which it ends. */
  line: number;
}

const NAME = /[A-Za-z_]\w*/y;
const SYMBOL = /[=<>~]=|\.\.\.?|[^]/y;
const SYMBOL_WITHOUT_VARARGS = /[=<>~]=|\.\.?|[^]/y;

/** These versions know only the line feed, and left it to the C library of each system to turn its line ends into that. */
function withoutLoneReturns(bytes: string): string {
  return bytes.replace(/\r\n|\n\r|\r/g, (lineEnd) => (lineEnd === "\r" ? "\n" : lineEnd));
}

/** Reads one token at a time. All that changes as it goes is `offset`, `line` and `region`. */
export class Lexer {
  readonly bytes: string;
  offset = 0;
  line = 1;
  region: Region | undefined;
  /** Whether each of these globals is taken to be set, for `$if`. */
  readonly assumed: Map<string, boolean> = new Map();
  /** Comments that may carry type annotations, by their start. */
  readonly annotations: Map<number, Span> = new Map();
  private readonly keywords: Set<string>;

  constructor(
    readonly source: SourceFile,
    readonly grammar: Grammar,
  ) {
    const bytes = (this.bytes = source.isSaved ? withoutLoneReturns(source.bytes) : source.bytes);
    this.keywords = new Set(grammar.keywords.split(" "));
    if (grammar.skipsFirstLine && bytes[0] === "#") this.skipLine();
  }

  /** A fault in the text from `start` to the offset. */
  refuse(
    code: string,
    reason: string,
    start: number,
    shown: string = this.bytes.slice(start, this.offset),
  ): never {
    const span = { start, end: Math.max(this.offset, start + 1) };
    throw new Failure(code, span, reason, shown || "<eof>", this.line);
  }

  /** Passes the line break at the offset, inside a string. Lua 3 obeys pragmas even there. */
  passLineBreak(): void {
    this.offset++;
    this.line++;
    const undecided = this.grammar.pragmas === "conditional" ? passPragmas(this) : undefined;
    if (undecided) throw undecided;
  }

  scan(): Token {
    spend(1);
    const condition = this.skipSpace();
    const { bytes, offset: start, grammar } = this;
    if (condition !== undefined) return this.token("$if", start, condition);
    const first = bytes[start];
    if (first === undefined) {
      if (this.region) this.refuse("invalid-pragma", "input ends inside a $if", start, "");
      return this.token("<eof>", start);
    }
    const name = this.take(NAME);
    if (name !== undefined) return this.token(this.keywords.has(name) ? name : "<name>", start, name);
    if (first === '"' || first === "'") return this.token("<string>", start, readQuotedString(this));
    if (bytes.startsWith("[[", start)) return this.token("<string>", start, readLongString(this, "string"));
    const numeral = this.take(grammar.numeralExtent);
    if (numeral !== undefined) return this.number(start, numeral);
    if (first === "$" && grammar.pragmas === "token") {
      readSwitch(this);
      return this.token("$", start + 1);
    }
    const symbol = this.take(grammar.varargs ? SYMBOL : SYMBOL_WITHOUT_VARARGS)!;
    if (symbol === "$" && grammar.pragmas === "refused") {
      this.refuse("invalid-pragma", "unexpected `$' (pragmas are no longer supported)", start);
    }
    if (symbol < " " || symbol === "\x7f") this.refuseControl(start);
    return this.token(symbol === "$" ? "<dollar>" : symbol, start);
  }

  private token(kind: string, start: number, text = "", number = 0): Token {
    return { kind, text, number, start, end: this.offset, line: this.line };
  }

  private take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.offset);
    return pattern.test(this.bytes) ? this.bytes.slice(start, (this.offset = pattern.lastIndex)) : undefined;
  }

  private number(start: number, numeral: string): Token {
    if (numeral.endsWith(".") && this.bytes[this.offset] === "." && this.grammar.pointsBeforeConcat) {
      this.offset += this.grammar.pointsBeforeConcat - 1;
      this.refuse("malformed-number", "ambiguous syntax (decimal point x string concatenation)", start);
    }
    // Where anything may follow an `e`, the end of the input does too, as the byte 255.
    const shown = this.grammar.numeralExtent.dotAll ? numeral.replace(/^[\d.]+e$/i, "$&\xff") : numeral;
    const value =
      this.grammar.numeral(numeral) ?? this.refuse("malformed-number", "malformed number", start, shown);
    return this.token("<number>", start, "", value);
  }

  private refuseControl(start: number): never {
    const code = this.bytes.charCodeAt(start);
    const shown = this.grammar.iterators
      ? `char(${code})`
      : `0x${code.toString(16).toUpperCase().padStart(2, "0")}`;
    this.refuse(
      start === 0 && code === 27 ? "bytecode" : "invalid-character",
      "invalid control char",
      start,
      shown,
    );
  }

  private skipLine(): void {
    const end = this.bytes.indexOf("\n", this.offset);
    this.offset = end < 0 ? this.bytes.length : end;
  }

  /** Gives the name in a `$if` that it cannot pass. */
  private skipSpace(): string | undefined {
    const { bytes, grammar } = this;
    for (;;) {
      if (this.offset === 0 || bytes[this.offset - 1] === "\n") {
        const undecided = grammar.pragmas === "conditional" ? passPragmas(this) : undefined;
        if (undecided) return undecided.name;
        if (grammar.pragmas === "line" && bytes[this.offset] === "$") readSwitch(this);
      }
      const byte = bytes[this.offset];
      if (byte === "\n") this.line++;
      if (byte === "\n" || byte === " " || byte === "\t" || byte === "\r") this.offset++;
      else if ((byte === "\f" || byte === "\v") && grammar.trimsLongStrings) this.offset++;
      else if (byte === "-" && bytes[this.offset + 1] === "-") this.skipComment();
      else if (byte === "#" && grammar.hashComments) this.skipLine();
      else return undefined;
    }
  }

  private skipComment(): void {
    const start = this.offset;
    this.offset += 2;
    if (this.grammar.blockComments && this.bytes.startsWith("[[", this.offset))
      return void readLongString(this, "comment");
    this.skipLine();
    if (this.bytes[start + 2] === "-") this.annotations.set(start, { start, end: this.offset });
  }
}
