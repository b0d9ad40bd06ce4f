import { decodeBytes } from "../source/encoding.js";
import type { Span } from "../tree.js";

/** A common mistake, known by the text on each side of the place where a parser stopped. */
export interface Slip {
  /** Matches the line of the last good token, with `‸` at the fault. */
  pattern: RegExp;
  /** Here and in `message`, `$1` is the pattern's first group. */
  hint: string;
  /** In place of the parser's own. */
  message?: string;
}

export function slip(pattern: RegExp, hint: string, message?: string): Slip {
  return { pattern, hint, message };
}

/** Patterns backtrack, so they see only this much on each side. */
const reach = 100;

/** The words of the first slip that fits the fault at `span`, which follows the token `previous`. */
export function adviceOn(
  slips: Slip[],
  bytes: string,
  previous: Span,
  span: Span,
): { hint: string; message?: string } | undefined {
  const end = Math.min(previous.end, span.start);
  const before = bytes
    .slice(Math.max(0, end - reach), end)
    .split(/[\r\n]/)
    .at(-1);
  const gap = bytes.slice(end, span.start);
  const [after] = bytes.slice(span.start, span.start + reach).split(/[\r\n]/);
  const text = `${before}${/[\r\n]/.test(gap) ? "\n" : gap && " "}‸${after}`;
  for (const { pattern, message, hint } of slips) {
    const match = pattern.exec(text);
    if (match === null) continue;
    const filled = (template: string): string =>
      template.replace(/\$(\d)/g, (_, group) => decodeBytes(match[group] ?? ""));
    return { hint: filled(hint), ...(message !== undefined && { message: filled(message) }) };
  }
  return undefined;
}
