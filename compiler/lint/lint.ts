import type { Dialect } from "../../runtime/core/model/dialects.js";
import { lacks } from "../../runtime/lib/dialects/names.js";
import { createDiagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../source/source-file.js";
import { standardGlobals } from "../standard-globals.js";
import type { Chunk } from "../tree.js";
import type { Finding } from "./finding.js";
import { findMisspeltGlobals } from "./globals.js";
import { findCallsOfOtherDialects } from "./other-dialects.js";
import { collectUses, type Uses } from "./usage.js";

/**
 * Warnings about valid Lua that is probably not what was meant, in source order.
 * A version before 5.1 gives its standard globals as `earlyGlobals`.
 */
export function lint(
  chunk: Chunk,
  source: SourceFile,
  dialect: Dialect,
  earlyGlobals?: ReadonlySet<string>,
): Diagnostic[] {
  const usage = collectUses(chunk);
  return [
    ...findUnusedLocals(usage),
    ...findMisspeltGlobals(
      usage,
      earlyGlobals ?? standardGlobals,
      (name) => !earlyGlobals && lacks(dialect, name),
    ),
    ...(earlyGlobals ? [] : findCallsOfOtherDialects(usage, dialect)),
  ]
    .sort((first, second) => first.span.start - second.span.start)
    .map(({ span, ...description }) =>
      createDiagnostic(source, span, { severity: "warning", ...description }),
    );
}

function findUnusedLocals({ locals }: Uses): Finding[] {
  return [...locals.values()]
    .filter(({ isRead, isPositional }) => !isRead && !isPositional)
    .filter(({ variable }) => !variable.name.startsWith("_") && variable.attribute !== "close")
    .map(({ variable, isAssigned }) => ({
      code: "unused-local",
      span: variable,
      message: `the local '${variable.name}' is ${isAssigned ? "set but never read" : "never used"}`,
      hint: "remove it, or begin its name with '_'",
    }));
}
