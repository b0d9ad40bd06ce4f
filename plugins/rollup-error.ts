import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { formatAll } from "./scripts.js";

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
