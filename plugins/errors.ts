import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { formatDiagnostic } from "../compiler/diagnostics/format.js";

export function formatAll(diagnostics: Diagnostic[]): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("\n\n");
}

/** An error that shows the faults in a script, and nothing of the compiler's own stack. */
export function scriptError(diagnostics: Diagnostic[]): SyntaxError {
  const error = new SyntaxError(formatAll(diagnostics));
  error.stack = error.message;
  return error;
}

/** An error with the fields from which Rollup and Vite show a place and an excerpt, on a terminal or in the overlay. */
export function rollupError(errors: Diagnostic[], file: string): Error {
  const [{ message, line, column }] = errors;
  // The overlay shows a frame only if it has a line such as `12 | code`.
  const frame = formatAll(errors).replace(
    /^( *\d*)([│┌=])/gm,
    (_, gutter, mark) => `${gutter} ${mark === "│" ? "|" : mark}`,
  );
  return Object.assign(new Error(message), { id: file, loc: { file, line, column }, frame, stack: "" });
}

export function webpackError(errors: Diagnostic[]): Error {
  return Object.assign(scriptError(errors), { hideStack: true, stack: "" });
}
