import { isatty } from "node:tty";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { formatDiagnostic } from "../../compiler/diagnostics/format.js";

/** Diagnostics as they go to standard error: in colour only on a terminal, and never under NO_COLOR. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const color = isatty(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, { color }).trimEnd()}\n`).join("\n");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  process.stderr.write(formatDiagnostics(diagnostics));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
