import { decodeBytes } from "../../../source/encoding.js";
import type { Span } from "../../../tree.js";
import { isLineBreak } from "../../lua/syntax/characters.js";

export function lineStart(bytes: string, offset: number): number {
  while (offset > 0 && !isLineBreak(bytes.charCodeAt(offset - 1))) offset--;
  return offset;
}

export function lineEnd(bytes: string, offset: number): number {
  while (offset < bytes.length && !isLineBreak(bytes.charCodeAt(offset))) offset++;
  return offset;
}

/** What a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, bytes: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(bytes)?.[0];
}

/** The words, brackets and line ends outside strings and comments. Unlike the lexer, it takes any text. */
export function* roughTokens(bytes: string, from: number): Generator<{ text: string; start: number }> {
  const pattern = /(?:--)?\[(=*)\[|--|\\.|\w+|["'()[\]{}\r\n]|\/\//g;
  let quote: string | undefined;
  pattern.lastIndex = from;
  for (let match = pattern.exec(bytes); match !== null; match = pattern.exec(bytes)) {
    const { 0: text, 1: level, index: start } = match;
    if (text === "\r" || text === "\n") quote = undefined;
    if (quote !== undefined) quote = text === quote ? undefined : quote;
    else if (text === '"' || text === "'") quote = text;
    else if (text === "--") pattern.lastIndex = lineEnd(bytes, start);
    else if (level === undefined) yield { text, start };
    else {
      const closer = bytes.indexOf(`]${level}]`, start);
      pattern.lastIndex = closer < 0 ? bytes.length : closer + level.length + 2;
    }
  }
  yield { text: "\n", start: bytes.length };
}

/** The first end of a line, at or after `notBefore`, by which every bracket opened since `from` is closed. */
export function balancedLineEnd(bytes: string, from: number, notBefore: number): number | undefined {
  let depth = 0;
  for (const { text, start } of roughTokens(bytes, from)) {
    if (text === "(" || text === "[" || text === "{") depth++;
    else if (text === ")" || text === "]" || text === "}") depth--;
    else if ((text === "\n" || text === "\r") && depth <= 0 && start >= notBefore) return start;
  }
  return undefined;
}

/** A token, as a message names it. */
export function describe(bytes: string, { start, end }: Span): string {
  if (start >= bytes.length) return "the end of the file";
  if (matchAt(/["']|\[=*\[/y, bytes, start) !== undefined) return "a string";
  return `'${decodeBytes(bytes.slice(start, Math.min(end, start + 40)))}${end > start + 40 ? "…" : ""}'`;
}
