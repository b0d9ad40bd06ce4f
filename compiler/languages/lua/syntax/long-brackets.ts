import { isLineBreak } from "./characters.js";
import type { Lexer } from "./lexer.js";

/** The number of `=` in the opening long bracket whose first `[` is at `start`, or -1 if it is none. */
export function longBracketLevel(bytes: string, start: number): number {
  let offset = start + 1;
  while (bytes[offset] === "=") offset++;
  return bytes[offset] === "[" ? offset - start - 1 : -1;
}

/** Returns the contents, and leaves the lexer's `end` after the closing bracket. */
export function readLongBracket(lexer: Lexer, start: number, what: "string" | "comment"): string {
  const { bytes, line } = lexer;
  const level = longBracketLevel(bytes, start);
  const openerEnd = start + level + 2;
  const from = isLineBreak(bytes.charCodeAt(openerEnd)) ? lexer.passLineBreak(openerEnd) : openerEnd;
  const closer = bytes.indexOf(`]${"=".repeat(level)}]`, from);
  const to = closer < 0 ? bytes.length : closer;
  for (let offset = from; offset < to;) {
    offset = isLineBreak(bytes.charCodeAt(offset)) ? lexer.passLineBreak(offset) : offset + 1;
  }
  if (closer < 0) {
    throw lexer.malformed(
      `unfinished-${what}`,
      { start, end: openerEnd },
      lexer.wording.unfinishedLong(what, line),
    );
  }
  lexer.end = closer + level + 2;
  const contents = bytes.slice(from, to);
  return contents.includes("\r") ? contents.replace(/\r\n?|\n\r?/g, "\n") : contents;
}
