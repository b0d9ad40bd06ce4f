import type { Dialect } from "../../../runtime/core/model/dialects.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { refuseOversized } from "../../diagnostics/too-large.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk } from "../../tree.js";
import { diagnoseAll, diagnoseFirst } from "./explain/diagnose.js";
import { attempt } from "./syntax/attempt.js";
import { SyntaxFailure } from "./syntax/failure.js";
import { Parser } from "./syntax/parser.js";

export interface ParseResult {
  /** Absent if there is an error. */
  chunk: Chunk | undefined;
  diagnostics: Diagnostic[];
}

/** Looking past the first error means parsing again, several times. */
const largestSourceToReparse = 2 * 1024 * 1024;

/** Never throws on bad input. The first diagnostic is the error that Lua itself would give. */
export function parseLua(
  source: SourceFile,
  dialect: Dialect,
  options: { firstErrorOnly?: boolean } = {},
): ParseResult {
  const refusal = refuseOversized(source);
  if (refusal !== undefined) return { chunk: undefined, diagnostics: [refusal] };
  const outcome = attempt(new Parser(source.bytes, dialect));
  if (!(outcome instanceof SyntaxFailure)) return { chunk: outcome, diagnostics: [] };
  const brief =
    options.firstErrorOnly ||
    outcome.code === "source-too-large" ||
    source.bytes.length > largestSourceToReparse;
  return {
    chunk: undefined,
    diagnostics: brief ? [diagnoseFirst(source, outcome)] : diagnoseAll(source, dialect, outcome),
  };
}
