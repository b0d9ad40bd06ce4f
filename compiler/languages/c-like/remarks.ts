import { decodeBytes } from "../../source/encoding.js";

/** In bytes. */
const longestComment = 4000;

/** The lines of the comment that stands right above a definition, for its declaration. */
export function remarksAbove(bytes: string, start: number): string[] {
  const lines = decodeBytes(bytes.slice(Math.max(start - longestComment, 0), start))
    .split(/\r\n?|\n/)
    .slice(0, -1)
    .map((line) => line.trim());
  return commentAtEnd(lines).map((line) =>
    line
      .replace(/\*+\/$/, "")
      .replace(/^[/*]+(?:[-=]{2,}|[-=]$)?/, "")
      .trim(),
  );
}

/** A comment that follows code on its line is about that code. */
function commentAtEnd(lines: string[]): string[] {
  if (!lines.at(-1)?.endsWith("*/"))
    return lines.slice(lines.findLastIndex((line) => !line.startsWith("//")) + 1);
  const first = lines.findLastIndex((line) => line.includes("/*"));
  return lines[first]?.startsWith("/*") ? lines.slice(first) : [];
}
