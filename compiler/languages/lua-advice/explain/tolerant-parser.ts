import type { Span } from "../../../tree.js";
import type { SyntaxFailure } from "../../lua/syntax/failure.js";
import type { Token } from "../../lua/syntax/lexer.js";
import { Parser } from "../../lua/syntax/parser.js";
import { lineStart, matchAt } from "./text.js";

/** For a source already known to be wrong: gathers what it can instead of stopping. */
export class TolerantParser extends Parser {
  readonly reported: SyntaxFailure[] = [];
  /** The openers of blocks whose `end` is indented less than they are, and so was meant for an outer block. */
  readonly outdented: Span[] = [];

  override report(failure: SyntaxFailure): void {
    this.reported.push(failure);
  }

  override expectClosing(token: Token, opener: Token, start: number, line: number): void {
    const beginsLine = this.token === "end" && token === "end" && this.line > this.previousLine;
    if (beginsLine && this.indentation(this.start) < this.indentation(start)) {
      this.outdented.push({ start, end: start + opener.length });
    }
    super.expectClosing(token, opener, start, line);
  }

  private indentation(offset: number): number {
    return matchAt(/[ \t]*/y, this.bytes, lineStart(this.bytes, offset))!.replaceAll("\t", "    ").length;
  }
}
