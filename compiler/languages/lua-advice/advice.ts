/** What people are told of a Lua source, in any version. `load` needs none of it, so no bundle with `load` has it. */
import { createDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Language } from "../../interface/language.js";
import { lint } from "../../lint/lint.js";
import type { SourceFile } from "../../source/source-file.js";
import { explainEarlyError } from "./early-errors.js";
import { lintEarly } from "./early-warnings.js";
import { explainErrors } from "./errors.js";
import type { Explanation } from "./explain/explanation.js";

/** A front end of Lua whose errors are explained, and which has warnings. */
export function withAdvice(language: Language): Language {
  const isEarly = language.luaVersions !== undefined;
  return {
    ...language,
    parse(source, dialect, options) {
      const parsed = language.parse(source, dialect, options);
      const {
        chunk,
        diagnostics: [error],
      } = parsed;
      if (chunk) {
        if (!options.warns) return parsed;
        return { chunk, diagnostics: isEarly ? lintEarly(source, dialect) : lint(chunk, source, dialect) };
      }
      if (options.firstErrorOnly || error.code === "source-too-large") return parsed;
      const explanations = isEarly ? [explainEarlyError(source, dialect)] : explainErrors(source, dialect);
      return { chunk, diagnostics: diagnosticsOf(source, explanations, error) };
    },
  };
}

/** The first keeps what Lua itself says of it. */
function diagnosticsOf(
  source: SourceFile,
  explanations: Explanation[],
  { luaMessage, luaLine, incomplete }: Diagnostic,
): Diagnostic[] {
  const [first, ...rest] = explanations.map((each) =>
    createDiagnostic(source, each.span, { severity: "error", ...each }),
  );
  return [
    { ...first, luaMessage, ...(luaLine !== undefined && { luaLine }), ...(incomplete && { incomplete }) },
    ...rest,
  ];
}
