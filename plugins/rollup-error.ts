import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { formatAll } from "./scripts.js";

/** An error with the fields from which Rollup and Vite show a place and an excerpt, on a terminal or in the overlay. */
export function rollupError(errors: Diagnostic[], file: string): Error {
  const [{ message, line, column }] = errors;
  const error = new Error(message);
  return Object.assign(error, { id: file, loc: { file, line, column }, frame: formatAll(errors), stack: "" });
}
