import {
  byPlace,
  createDiagnostic,
  type Description,
  type Diagnostic,
} from "../../../diagnostics/diagnostic.js";
import { decodeBytes } from "../../../source/encoding.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { Span } from "../../../tree.js";

export type Problem = Omit<Description, "severity"> & { incomplete?: boolean };

/** Thrown when reading on would only report the same fault in other words. */
export class Stopped {}

const mostOfEachSeverity = 20;

export class Reporter {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];

  constructor(private readonly source: SourceFile) {}

  warn(span: Span, problem: Problem): void {
    if (this.warnings.length === mostOfEachSeverity) return;
    this.warnings.push(createDiagnostic(this.source, span, { severity: "warning", ...problem }));
  }

  /** Keeps one error for each line: the rest tend to follow from the first. */
  error(span: Span, problem: Problem): void {
    const diagnostic = createDiagnostic(this.source, span, { severity: "error", ...problem });
    if (diagnostic.line === this.errors.at(-1)?.line) return;
    this.errors.push(problem.incomplete ? { ...diagnostic, incomplete: true } : diagnostic);
    if (this.errors.length === mostOfEachSeverity) throw new Stopped();
  }

  stop(span: Span, problem: Problem): never {
    this.error(span, problem);
    throw new Stopped();
  }

  /** Ends a phase, which may have visited the source in any order. */
  stopIfFailed(): void {
    if (this.errors.length === 0) return;
    this.errors.sort(byPlace);
    throw new Stopped();
  }

  strayText(span: Span, bytes: string, hint: string | undefined): void {
    const [character] = decodeBytes(bytes.slice(0, 4));
    const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
    const problem: Problem = {
      code: "unexpected-character",
      message: `unexpected character ${/[\p{C}\p{Z}]/u.test(character) ? code : `'${character}'`}`,
      hint: hint ?? hintFor(character),
    };
    if (character === "\0") this.stop(span, problem);
    this.error(span, problem);
  }
}

function hintFor(character: string): string | undefined {
  if (character === "\0") return "this does not look like a text file";
  return /[‘’“”]/.test(character) ? 'a string goes in straight quotes: "text"' : undefined;
}
