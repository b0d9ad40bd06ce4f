import { decodeBytes, encodeText } from "../../../source/encoding.js";
import type { SyntaxFailure } from "../../lua/syntax/failure.js";
import type { Explanation } from "./explanation.js";
import { lineEnd, matchAt } from "./text.js";

/** In UTF-8, then in Windows-1252. */
const curlyQuote = /\xe2\x80[\x98-\x9f]|(?<![\x80-\xff])[\x91-\x94]/g;

const controlHints: Record<string, string | undefined> = {
  "\0": "this does not look like a text file",
  "\x1b": "it begins a colour code: the text was probably saved from a terminal's output",
};

/** Names a character that has no place in Lua outside strings and comments, and often cannot be seen. */
export function explainStrayCharacter(bytes: string, { code, span }: SyntaxFailure): Explanation | undefined {
  const { start } = span;
  if (start === 0 && matchAt(/\x1bL(?:ua|J)/y, bytes, 0) !== undefined) {
    const message = "this is precompiled Lua bytecode, not source";
    return {
      code: "bytecode",
      span: { start, end: bytes.length },
      message,
      hint: "compile the .lua file that it was made from",
    };
  }
  if (code === "unfinished-string") return explainCurlyQuotes(bytes, start);
  if (matchAt(/[^\x20-\x7e]/y, bytes, start) === undefined) return undefined;
  if (matchAt(new RegExp(curlyQuote, "y"), bytes, start) !== undefined)
    return explainCurlyQuotes(bytes, start);
  const [character] = decodeBytes(bytes.slice(start, start + 4));
  const encoded = encodeText(character);
  const isUtf8 = bytes.startsWith(encoded, start);
  const at = { start, end: start + (isUtf8 ? encoded.length : 1) };
  const number = character.codePointAt(0)!.toString(16).toUpperCase();
  const name = isUtf8 ? `U+${number.padStart(4, "0")}` : `byte 0x${number}`;
  if (/[\p{Z}\p{Cf}]/u.test(character)) {
    const kind = /[\u00a0\u202f]/.test(character) ? "a no-break space" : "an invisible character";
    const hint = "replace it with an ordinary space; it often comes with text copied from a web page";
    return {
      code: "invisible-character",
      span: at,
      message: `${kind} (${name}) is not white space in Lua`,
      hint,
      replacement: "",
    };
  }
  if (character < "\x80") {
    const hint = controlHints[character] ?? "remove it";
    return { code: "invalid-character", span: at, message: `unexpected control character (${name})`, hint };
  }
  const hint = /[\p{Pd}\u2212]/u.test(character)
    ? "write '-' for a minus, and '--' to begin a comment"
    : "outside strings and comments Lua takes only ASCII, in names too";
  return {
    code: "invalid-character",
    span: at,
    message: `unexpected character ${isUtf8 ? `'${character}' ` : ""}(${name})`,
    hint,
  };
}

/** Covers the line's curly quotes from `from` on, so that a pair is one error. */
function explainCurlyQuotes(bytes: string, from: number): Explanation | undefined {
  const rest = bytes.slice(from, lineEnd(bytes, from));
  const quotes = [...rest.matchAll(curlyQuote)];
  if (quotes.length === 0) return undefined;
  const last = quotes[quotes.length - 1];
  const straight = rest[0] === "'" ? "'" : '"';
  const [start, end] = [quotes[0].index, last.index + last[0].length];
  return {
    code: "curly-quote",
    span: { start: from + start, end: from + end },
    message: "curly quotes do not delimit a string",
    hint: `write straight quotes (" or '); word processors and chat programs curl them`,
    replacement: rest.slice(start, end).replace(curlyQuote, (quote) => straight.padEnd(quote.length)),
  };
}
