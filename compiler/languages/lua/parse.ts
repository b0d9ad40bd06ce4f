import type { Dialect } from "../../../runtime/core/model/dialects.js";
import { createDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { refuseOversized } from "../../diagnostics/too-large.js";
import type { Parsed } from "../../interface/language.js";
import { sizeLimits } from "../../source/limits.js";
import type { SourceFile } from "../../source/source-file.js";
import { attempt } from "./syntax/attempt.js";
import { SyntaxFailure } from "./syntax/failure.js";
import { Parser } from "./syntax/parser.js";

/** Gives the one error that Lua would, which is all that `load` needs. ../lua-advice explains it to people. */
export function parseLua(source: SourceFile, dialect: Dialect): Parsed {
  const refusal = refuseOversized(source);
  if (refusal !== undefined) return { chunk: undefined, diagnostics: [refusal] };
  const outcome = attempt(new Parser(source.bytes, dialect));
  return outcome instanceof SyntaxFailure
    ? { chunk: undefined, diagnostics: [inLuasWords(source, outcome)] }
    : { chunk: outcome, diagnostics: [] };
}

function inLuasWords(source: SourceFile, { code, span, reason, near, line }: SyntaxFailure): Diagnostic {
  const hint = code === "source-too-large" ? sizeLimits().hint : undefined;
  return {
    ...createDiagnostic(source, span, { severity: "error", code, message: reason, hint }),
    luaMessage: near === undefined ? reason : `${reason} near ${near}`,
    ...(line !== undefined && { luaLine: line }),
    ...((near === "<eof>" || near === "'<eof>'") && { incomplete: true }),
  };
}
