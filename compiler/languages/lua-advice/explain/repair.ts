import type { Span } from "../../../tree.js";
import type { SyntaxFailure } from "../../lua/syntax/failure.js";
import { balancedLineEnd, lineEnd, roughTokens } from "./text.js";

/**
 * The parser never recovers. To find further errors we mend a copy of the source, keeping every offset, and
 * parse that. This is the mend for a fault that has no better one: drop its statement, but keep any block that
 * the statement opens, so that the block's `end` is not a second error.
 */
export function dropStatement(
  bytes: string,
  failure: SyntaxFailure,
): { span: Span; replacement: string } | undefined {
  const { span, previous, statementStart: start } = failure;
  if (span.start >= bytes.length || failure.expected === "<eof>" || failure.followsLastStatement)
    return undefined;
  // A fault that shows only at the start of a later line belongs to the line before.
  const last = start < span.start && lineEnd(bytes, previous.end) < span.start ? previous.end : span.start;
  const end = balancedLineEnd(bytes, start, last) ?? lineEnd(bytes, last);
  const words = [...roughTokens(bytes.slice(start, end), 0)].map(({ text }) => text);
  const replacement = standIn(words);
  if (replacement === undefined || replacement.length > end - start) return undefined;
  return { span: { start, end }, replacement };
}

function standIn(words: string[]): string | undefined {
  const count = (...wanted: string[]): number => words.filter((word) => wanted.includes(word)).length;
  const loops = count("for", "while");
  const opened = count("function", "if", "repeat") + Math.max(loops, count("do")) - count("end", "until");
  if (words[0] === "elseif") return opened === 0 ? "elseif 1 then" : undefined;
  if (words[0] === "until") return opened === -1 ? "until 1" : undefined;
  if (opened === 0) return "";
  if (opened !== 1) return undefined;
  if (words[0] === "if") return "if 1 then";
  return loops > 0 ? "while 1 do" : "do";
}

export function overwrite(bytes: string, { start, end }: Span, replacement: string): string {
  const blank = bytes.slice(start + replacement.length, end).replace(/[^\r\n]/g, " ");
  return bytes.slice(0, start) + replacement + blank + bytes.slice(end);
}
