import { decodeBytes } from "../source/encoding.js";
import type { Span } from "../tree.js";

export interface Tag {
  name: string;
  text: string;
}

/** A run of `---` lines. */
export interface Comment {
  description: string[];
  tags: Tag[];
  /** Where the code that it describes starts; -1 if an empty line comes first. */
  subject: number;
}

/** One line end, and any lines of plain comment after it. */
const gap = /[ \t]*(?:\r\n?|\n\r?)[ \t]*(?:--(?![-[])[^\r\n]*(?:\r\n?|\n\r?)[ \t]*){0,100}/y;

function startsLine(bytes: string, offset: number): boolean {
  while (bytes[offset - 1] === " " || bytes[offset - 1] === "\t") offset--;
  return offset === 0 || bytes[offset - 1] === "\n" || bytes[offset - 1] === "\r";
}

function addLine({ description, tags }: Comment, line: string): void {
  const tag = /^\s*@(\w+)\s*/.exec(line);
  const last = tags[tags.length - 1];
  const alternative = /^\s*\|[>+]?/.exec(line);
  if (tag) tags.push({ name: tag[1], text: line.slice(tag[0].length) });
  // An alias may go on over lines of `---| "value" # remark`.
  else if (alternative && last?.name === "alias") last.text += `\n${line.slice(alternative[0].length)}`;
  else if (!/^[-\s]*$/.test(line)) description.push(line.trim());
}

/** Groups the chunk's LuaLS comments. */
export function readComments(annotations: Span[], bytes: string): Comment[] {
  const comments: Comment[] = [];
  let current: Comment | undefined;
  for (const { start, end } of annotations) {
    if (!bytes.startsWith("---", start) || !startsLine(bytes, start)) continue;
    if (current?.subject !== start) comments.push((current = { description: [], tags: [], subject: -1 }));
    addLine(current, decodeBytes(bytes.slice(start + 3, end)));
    gap.lastIndex = end;
    current.subject = gap.test(bytes) ? gap.lastIndex : -1;
  }
  return comments;
}

export function tagsNamed(comment: Comment | undefined, name: string): string[] {
  return comment?.tags.filter((tag) => tag.name === name).map((tag) => tag.text) ?? [];
}

/** A JSDoc comment and its line end, or nothing. The lines cannot end it, or be taken for a directive. */
export function documentation(lines: string[], indent: string): string {
  const safe = lines
    .filter((line) => line !== "")
    .map((line) =>
      line
        .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
        .replace(/(?<=[*<])\/|(?<=<)!|(?<=URL)=|@(?=ts-|jsx)/g, "\\$&"),
    );
  if (safe.length === 0) return "";
  if (safe.length === 1) return `${indent}/** ${safe[0]} */\n`;
  return `${indent}/**\n${safe.map((line) => `${indent} * ${line}\n`).join("")}${indent} */\n`;
}
