import { spend } from "../../../../runtime/core/model/meter.js";
import { controlEscapes } from "../../escapes.js";
import { isDigit, isHexadecimalDigit, isLineBreak, isSpace } from "./characters.js";
import type { SyntaxFailure } from "./failure.js";
import type { Lexer, Token } from "./lexer.js";

const backslash = 92;

export function readQuotedString(lexer: Lexer): Token {
  const { bytes, start } = lexer;
  const delimiter = bytes.charCodeAt(start);
  let offset = start + 1;
  let pieceStart = offset;
  lexer.text = "";
  for (let code = bytes.charCodeAt(offset); code !== delimiter; code = bytes.charCodeAt(offset)) {
    if (code === backslash) {
      spend(1);
      lexer.text += bytes.slice(pieceStart, offset);
      const decoded = readEscape(lexer, offset);
      lexer.text += decoded;
      offset = pieceStart = lexer.end;
    } else if (isLineBreak(code) || offset >= bytes.length) {
      const shown = isLineBreak(code)
        ? bytes[start] + lexer.text + bytes.slice(pieceStart, offset)
        : undefined;
      throw lexer.malformed("unfinished-string", { start, end: offset }, "unfinished string", shown);
    } else offset++;
  }
  lexer.text += bytes.slice(pieceStart, offset);
  lexer.end = offset + 1;
  return "<string>";
}

/** Returns the bytes that the escape at `start` stands for, and leaves the lexer's `end` after it. */
function readEscape(lexer: Lexer, start: number): string {
  const { bytes } = lexer;
  const { strictEscapes, largestUnicodeEscape } = lexer.syntax;
  const letter = bytes.charAt(start + 1);
  lexer.end = start + 1 + letter.length;
  if (letter === "") return "";
  const control = controlEscapes[letter];
  if (control !== undefined) return control;
  if (letter === "\\" || letter === '"' || letter === "'") return letter;
  if (isDigit(letter.charCodeAt(0))) return readDecimalEscape(lexer, start);
  if (isLineBreak(letter.charCodeAt(0))) {
    lexer.end = lexer.passLineBreak(start + 1);
    return "\n";
  }
  if (!strictEscapes) return letter;
  if (letter === "x")
    return String.fromCharCode(readHexadecimalDigit(lexer, start) * 16 + readHexadecimalDigit(lexer, start));
  if (letter === "u" && largestUnicodeEscape > 0) return readUnicodeEscape(lexer, start);
  if (letter !== "z") throw badEscape(lexer, start, lexer.end, "invalid escape sequence");
  while (isSpace(bytes.charCodeAt(lexer.end))) {
    lexer.end = isLineBreak(bytes.charCodeAt(lexer.end)) ? lexer.passLineBreak(lexer.end) : lexer.end + 1;
  }
  return "";
}

function readDecimalEscape(lexer: Lexer, start: number): string {
  while (lexer.end < start + 4 && isDigit(lexer.bytes.charCodeAt(lexer.end))) lexer.end++;
  const value = Number(lexer.bytes.slice(start + 1, lexer.end));
  if (value <= 255) return String.fromCharCode(value);
  // The versions that have `\u` also show the character after the digits.
  const shownEnd = lexer.syntax.largestUnicodeEscape > 0 ? lexer.end + 1 : lexer.end;
  throw badEscape(lexer, start, shownEnd, lexer.wording.largeEscape);
}

function readHexadecimalDigit(lexer: Lexer, start: number): number {
  if (isHexadecimalDigit(lexer.bytes.charCodeAt(lexer.end))) return parseInt(lexer.bytes[lexer.end++], 16);
  throw badEscape(lexer, start, lexer.end + 1, "hexadecimal digit expected");
}

function readUnicodeEscape(lexer: Lexer, start: number): string {
  const { bytes } = lexer;
  if (bytes[lexer.end++] !== "{") throw badEscape(lexer, start, lexer.end, "missing '{'");
  let value = 0;
  do {
    value = value * 16 + readHexadecimalDigit(lexer, start);
    if (value > lexer.syntax.largestUnicodeEscape) {
      throw badEscape(lexer, start, lexer.end, "UTF-8 value too large");
    }
  } while (isHexadecimalDigit(bytes.charCodeAt(lexer.end)));
  if (bytes[lexer.end++] !== "}") throw badEscape(lexer, start, lexer.end, "missing '}'");
  return encodeCodePoint(value);
}

/** UTF-8 as first defined, with up to six bytes. */
function encodeCodePoint(value: number): string {
  if (value < 0x80) return String.fromCharCode(value);
  let length = 2;
  while (value >= 2 ** (5 * length + 1)) length++;
  let encoded = String.fromCharCode(((0xff00 >> length) & 0xff) | (value >> (6 * (length - 1))));
  for (let shift = 6 * (length - 2); shift >= 0; shift -= 6) {
    encoded += String.fromCharCode(0x80 | ((value >> shift) & 0x3f));
  }
  return encoded;
}

function badEscape(lexer: Lexer, start: number, end: number, reason: string): SyntaxFailure {
  const shown = lexer.wording.badEscape(lexer.bytes[lexer.start] + lexer.text, lexer.bytes.slice(start, end));
  return lexer.malformed("invalid-escape", { start, end }, reason, shown);
}
