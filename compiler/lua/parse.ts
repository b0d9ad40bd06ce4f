import type { Dialect } from "../../runtime/dialects.js";
import { createDiagnostic, type Diagnostic, refuseOversized } from "../diagnostics/diagnostic.js";
import { decodeBytes } from "../source/encoding.js";
import type { SourceFile } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import { SyntaxFailure } from "./failure.js";
import { parseChunk } from "./functions.js";
import { Parser } from "./parser.js";

export interface ParseResult {
  /** Absent if there is an error. */
  chunk: Chunk | undefined;
  diagnostics: Diagnostic[];
}

/** Never throws on bad input. The first diagnostic is the error that Lua itself would give. */
export function parseLua(
  source: SourceFile,
  dialect: Dialect,
  _options: { firstErrorOnly?: boolean } = {},
): ParseResult {
  const refusal = refuseOversized(source);
  if (refusal !== undefined) return { chunk: undefined, diagnostics: [refusal] };
  try {
    return { chunk: parseChunk(new Parser(source.bytes, dialect)), diagnostics: [] };
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) throw failure;
    const { code, span, reason, near, line } = failure;
    const luaMessage = near === undefined ? reason : `${reason} near ${near}`;
    const diagnostic = createDiagnostic(source, span, {
      severity: "error",
      code,
      message: decodeBytes(luaMessage),
    });
    const incomplete = near === "<eof>" || near === "'<eof>'";
    return { chunk: undefined, diagnostics: [{ ...diagnostic, luaMessage, luaLine: line, incomplete }] };
  }
}
