import { hasFrames } from "../../runtime/debug/reflection/format.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Unit } from "../interface/unit.js";
import { fitToMemory } from "../interface/weight.js";
import type { Optimize } from "../options.js";
import { sourceFromBytes } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import { because } from "./lua-catalogue.js";
import { luaNeeds } from "./lua-needs.js";
import type { LoadedText, Needs, Reason } from "./need.js";
import { withEveryLibrary } from "./needs.js";

/** A constant string that is compiled with the script that loads it, or the error that loading it gives. */
export type ConstantText = LoadedText &
  ({ chunk: Chunk; optimize: Optimize; plan: Plan } | { error: Diagnostic });

export interface Plan extends Needs {
  constants: ConstantText[];
  /** Why it would have the compiler, if that were not ruled out. */
  refused?: Reason;
}

/**
 * Decides between the compiler and constant texts. The compiler makes those needless, so there are never both,
 * and a text that needs the compiler makes its script need it.
 */
export function planLoading(needs: Needs, unit: Unit): Plan {
  const { language, dialect, withoutCompiler } = unit;
  const wanted = needs.compiler ?? (hasFrames(unit.reflection) ? needs.inspector : undefined);
  let compiler = withoutCompiler ? undefined : wanted;
  const constants: ConstantText[] = [];
  for (const loaded of needs.texts) {
    if (compiler) break;
    const source = sourceFromBytes(loaded.text, "");
    const { chunk, diagnostics } = language.parse(source, dialect, {
      firstErrorOnly: true,
    });
    if (!chunk) {
      constants.push({ ...loaded, error: diagnostics.find(({ severity }) => severity === "error")! });
      continue;
    }
    const fit = fitToMemory(chunk, source, unit);
    if (typeof fit !== "string") {
      constants.push({ ...loaded, error: fit });
      continue;
    }
    const plan = planLoading(luaNeeds(chunk, dialect), unit);
    constants.push({ ...loaded, chunk, optimize: fit, plan });
    if (plan.compiler)
      compiler = because(loaded.call, `in the text that is loaded here, ${plan.compiler.cause}`);
    else if (plan.requiresFiles && !withoutCompiler)
      compiler = because(loaded.call, "the text that is loaded here requires a module, which may be a file");
    // Only evaluated code knows its own stack frames without a source map.
    else if (plan.libraries.has("debugLibrary") && !withoutCompiler)
      compiler = because(loaded.call, "the text that is loaded here may look at the stack");
  }
  if (!compiler) return { ...needs, compiler, constants, refused: needs.compiler };
  return { ...withEveryLibrary({ ...needs, compiler }, language, dialect), constants: [] };
}
