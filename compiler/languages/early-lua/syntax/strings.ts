import { controlEscapes } from "../../escapes.js";
import type { Lexer } from "./lexer.js";

/** Passes and gives what lies before the next of `stops`, which has the flag `g`. */
function takeUntil(lexer: Lexer, stops: RegExp): string {
  const start = (stops.lastIndex = lexer.offset);
  lexer.offset = stops.exec(lexer.bytes)?.index ?? lexer.bytes.length;
  return lexer.bytes.slice(start, lexer.offset);
}

/** After the backslash. `shown` is the string so far, for a message. */
function readEscape(lexer: Lexer, start: number, shown: string): string {
  // On Windows, where the games ran, the C library drops the return before a line feed.
  if (lexer.bytes.startsWith("\r\n", lexer.offset)) lexer.offset++;
  const { bytes, grammar, offset } = lexer;
  const letter = bytes[offset] ?? "";
  if (letter === "\n") {
    lexer.passLineBreak();
    return letter;
  }
  const digits = grammar.decimalEscapes ? /^\d+/.exec(bytes.slice(offset, offset + 3))?.[0] : undefined;
  lexer.offset += (digits ?? letter).length;
  if (digits === undefined)
    return letter && grammar.escapes.includes(letter) ? controlEscapes[letter]! : letter;
  if (Number(digits) > 255) lexer.refuse("invalid-escape", "escape sequence too large", start, shown);
  return String.fromCharCode(Number(digits));
}

const QUOTED_STOPS = /["'\\\n]/g;

export function readQuotedString(lexer: Lexer): string {
  const start = lexer.offset++;
  const quote = lexer.bytes[start];
  const opener = lexer.grammar.showsDelimiters ? quote : "";
  for (let text = ""; ;) {
    text += takeUntil(lexer, QUOTED_STOPS);
    // A return between quotes is a character of the string, even where it would otherwise end a line.
    const stop = lexer.source.bytes[lexer.offset];
    if (stop === undefined || stop === "\n" || (stop === "\r" && !lexer.source.bytes.includes("\n"))) {
      const shown = stop === undefined && lexer.grammar.trimsLongStrings ? "" : opener + text;
      lexer.refuse("unfinished-string", "unfinished string", start, shown);
    }
    lexer.offset++;
    if (stop === quote) return text;
    text += stop === "\\" ? readEscape(lexer, start, opener + text) : stop;
  }
}

const LONG_STOPS = /\[\[|\]\]|\n/g;

/** Long brackets nest. */
export function readLongString(lexer: Lexer, role: "string" | "comment"): string {
  const { bytes, grammar, offset: start } = lexer;
  const { isSaved } = lexer.source;
  lexer.offset += isSaved && bytes.startsWith("\r\n", start + 2) ? 3 : 2;
  if (grammar.trimsLongStrings && bytes[lexer.offset] === "\n") lexer.passLineBreak();
  for (let text = "", depth = 1; ;) {
    text += takeUntil(lexer, LONG_STOPS);
    const stop = bytes[lexer.offset];
    if (stop === undefined) {
      lexer.refuse(
        `unfinished-${role}`,
        `unfinished long ${role}`,
        start,
        grammar.trimsLongStrings ? "" : `[[${text}`,
      );
    }
    if (stop === "\n") {
      text += stop;
      lexer.passLineBreak();
      continue;
    }
    lexer.offset += 2;
    if ((depth += stop === "[" ? 1 : -1) === 0) return isSaved ? text.replaceAll("\r", "") : text;
    text += stop + stop;
  }
}
