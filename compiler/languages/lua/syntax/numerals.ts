import { parseFloatText, parseNumber } from "../../../../runtime/core/numbers/number-parse.js";
import { isDigit, isNamePart } from "./characters.js";
import type { Lexer, Token } from "./lexer.js";

/** How much text each version takes for one numeral, well formed or not. */
const extents = {
  word: /[\d.]+(?:[eE][+-]?)?\w*/y,
  digits: /\.?0[xX](?:[pP][+-]?|[\da-fA-F.])*|(?:[eE][+-]?|[\da-fA-F.])+/y,
  "digits and a letter": /(?:\.?0[xX](?:[pP][+-]?|[\da-fA-F.])*|(?:[eE][+-]?|[\da-fA-F.])+)\w?/y,
};

/** Any run of this many digits is a safe integer. */
const safeDigits = 15;

export function readNumeral(lexer: Lexer): Token {
  const { bytes, start, dialect } = lexer;
  let end = start;
  let value = 0;
  while (end < bytes.length && isDigit(bytes.charCodeAt(end)))
    value = value * 10 + bytes.charCodeAt(end++) - 48;
  if (end - start > safeDigits || bytes[end] === "." || isNamePart(bytes.charCodeAt(end))) {
    return readUncommonNumeral(lexer);
  }
  lexer.end = end;
  lexer.number = value;
  return dialect.integers ? "<integer>" : "<float>";
}

function readUncommonNumeral(lexer: Lexer): Token {
  const { bytes, start, dialect } = lexer;
  const extent = extents[lexer.syntax.numeralExtent];
  extent.lastIndex = start;
  extent.test(bytes);
  const end = (lexer.end = extent.lastIndex);
  const text = bytes.slice(start, end);
  if (dialect.integers && !text.includes(".")) {
    const value = parseNumber(text);
    if (typeof value === "bigint" || Number.isSafeInteger(value)) {
      lexer.number = value as number | bigint;
      return "<integer>";
    }
  }
  const value = parseFloatText(text);
  if (value === undefined)
    throw lexer.malformed("malformed-number", { start, end }, "malformed number", text);
  lexer.number = value;
  return "<float>";
}
