import { createDiagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Reason } from "./need.js";
import type { SourceFile } from "../source/source-file.js";

/** Says why a bundle holds the compiler. */
export function compilerNotice(source: SourceFile, reason: Reason): Diagnostic {
  return createDiagnostic(source, reason, {
    severity: "notice",
    code: "compiler-bundled",
    message: `${reason.cause}, so this module imports the compiler`,
    hint: `that makes a bundle larger, and compiling needs 'unsafe-eval' in a Content-Security-Policy; --no-compiler or the option "compiler: false" leaves it out`,
  });
}
