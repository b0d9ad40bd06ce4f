import { decodeBytes } from "../source/encoding.js";
import type { SourceFile } from "../source/source-file.js";
import type { Span } from "../tree.js";

export type Severity = "error" | "warning" | "notice";

/** Plain JSON. */
export interface Diagnostic {
  severity: Severity;
  /** Stable across releases, unlike the wording. */
  code: string;
  message: string;
  file: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
  /** The line of source, cut down to the part around the fault if it is long. */
  excerpt: string;
  /** The part of `excerpt` that is at fault; `end` is exclusive. */
  highlight?: { start: number; end: number };
  /** A few words to show beside the highlight. */
  label?: string;
  hint?: string;
  /** Internal, as are the fields below. Lua's own wording as a byte string, without the `name:line:` prefix. */
  luaMessage?: string;
  /** The line in that prefix, which need not be `line`. Absent where Lua gives the message no prefix. */
  luaLine?: number;
  /** Whether the input ended early, so that more of it might mend the fault. */
  incomplete?: boolean;
}

export type Description = Pick<Diagnostic, "severity" | "code" | "message" | "label" | "hint">;

/** How many bytes of a long line are shown on each side of the place where a fault begins. */
export const excerptReach = 100;

export function createDiagnostic(source: SourceFile, span: Span, description: Description): Diagnostic {
  const { line, column } = source.position(span.start);
  const { severity, code, message, label, hint } = description;
  return {
    severity,
    code,
    message,
    file: source.name,
    line,
    column: column + 1,
    ...excerptAround(source.bytes, span),
    ...(label !== undefined && { label }),
    ...(hint !== undefined && { hint }),
  };
}

export function errorsOf(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

export function byPlace(first: Diagnostic, second: Diagnostic): number {
  return first.line - second.line || first.column - second.column;
}

function excerptAround(bytes: string, { start, end }: Span): Pick<Diagnostic, "excerpt" | "highlight"> {
  let from = Math.max(0, start - excerptReach);
  let to = Math.min(bytes.length, start + excerptReach);
  for (let step = 0; step < 3 && from > 0 && continuesSequence(bytes, from); step++) from--;
  for (let step = 0; step < 3 && continuesSequence(bytes, to); step++) to++;
  const linesBefore = bytes.slice(from, start).split(/[\r\n]/);
  const linesAfter = bytes.slice(start, to).split(/[\r\n]/);
  const before = (linesBefore.length === 1 && from > 0 ? "…" : "") + decodeBytes(linesBefore.at(-1)!);
  const after = decodeBytes(linesAfter[0]) + (linesAfter.length === 1 && to < bytes.length ? "…" : "");
  const length = decodeBytes(linesAfter[0].slice(0, end - start)).length;
  return { excerpt: before + after, highlight: { start: before.length, end: before.length + length } };
}

function continuesSequence(bytes: string, offset: number): boolean {
  return (bytes.charCodeAt(offset) & 0xc0) === 0x80;
}
