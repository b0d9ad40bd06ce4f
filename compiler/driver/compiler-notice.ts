import { createDiagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Unit } from "../interface/unit.js";
import { visitTree } from "../interface/visit.js";
import type { Span } from "../tree.js";

/** Says why a bundle holds the compiler. */
export function compilerNotice({ chunk, source, language }: Unit): Diagnostic {
  const compilerGlobals = language.compiling.globals;
  let global: (Span & { name: string }) | undefined;
  let field: (Span & { value: string }) | undefined;
  visitTree(chunk.main, undefined, (node) => {
    if (node.kind === "Global" && compilerGlobals.includes(node.name)) global ??= node;
    if (node.kind === "String" && compilerGlobals.includes(node.value)) field ??= node;
    return undefined;
  });
  return createDiagnostic(source, global ?? field ?? { start: 0, end: 0 }, {
    severity: "notice",
    code: "compiler-bundled",
    message: `'${global?.name ?? field?.value ?? compilerGlobals[0]}' compiles code at run time, so this module imports the compiler`,
    hint: "that makes a bundle larger, and a Content-Security-Policy must allow 'unsafe-eval' for it",
  });
}
