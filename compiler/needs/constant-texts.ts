import { hasFrames } from "../../runtime/debug/reflection/format.js";
import { type Diagnostic, errorsOf } from "../diagnostics/diagnostic.js";
import type { Unit } from "../interface/unit.js";
import { fitToMemory } from "../interface/weight.js";
import type { Optimize } from "../options.js";
import { sourceFromBytes } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import { luaNeeds } from "./lua-needs.js";
import { because, type LoadedText, type Needs, type Reason } from "./need.js";
import { withEveryLibrary } from "./needs.js";

/** A constant string that is compiled with the script that loads it, or the error that loading it gives. */
export type ConstantText = LoadedText &
  ({ chunk: Chunk; optimize: Optimize; plan: Plan } | { error: Diagnostic });

export interface Plan extends Needs {
  constants: ConstantText[];
  /** Why it would have the compiler, if that were not ruled out. */
  refused?: Reason;
}

function prepareText(loaded: LoadedText, unit: Unit): ConstantText {
  const source = sourceFromBytes(loaded.text, "");
  const { chunk, diagnostics } = unit.language.parse(source, unit.dialect, { firstErrorOnly: true });
  if (!chunk) return { ...loaded, error: errorsOf(diagnostics)[0] };
  const fit = fitToMemory(chunk, source, unit);
  if (typeof fit !== "string") return { ...loaded, error: fit };
  return { ...loaded, chunk, optimize: fit, plan: planLoading(luaNeeds(chunk, unit.dialect), unit) };
}

/** Why a text cannot do without the compiler, if it cannot. */
function compilerFor(constant: ConstantText): Reason | undefined {
  if ("error" in constant) return undefined;
  const { call, plan } = constant;
  if (plan.compiler) return because(call, `in the text that is loaded here, ${plan.compiler.cause}`);
  if (plan.requiresFiles)
    return because(call, "the text that is loaded here requires a module, which may be a file");
  // Only evaluated code knows its own stack frames without a source map.
  if (plan.libraries.has("debugLibrary"))
    return because(call, "the text that is loaded here may look at the stack");
  return undefined;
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
    const constant = prepareText(loaded, unit);
    constants.push(constant);
    if (!withoutCompiler) compiler = compilerFor(constant);
  }
  if (!compiler) return { ...needs, compiler, constants, refused: needs.compiler };
  return { ...withEveryLibrary({ ...needs, compiler }, language, dialect), constants: [] };
}
