import { withMeter } from "../../runtime/core/model/meter.js";
import { askedBuiltins, requiredBuiltins } from "../builtin-modules.js";
import { chunkDeclarations, describeModule } from "../declarations/declarations.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { chunkCode } from "../emit/chunk-module.js";
import { printChunkModule, printWholeModule } from "../emit/modules.js";
import type { SourceMap } from "../emit/source-map.js";
import { parseUnit } from "../interface/unit.js";
import { settingsOf } from "../options.js";
import { openInput, type SourceOptions } from "./input.js";

export interface CompileOptions extends SourceOptions {
  /** Whether the module exports the chunk without running it, as `?chunk` does. */
  chunk?: boolean;
}

export interface CompileResult {
  /** An ES module that imports `moonlift/runtime/v1`. Empty if there is an error. */
  code: string;
  /** Absent if there is an error. */
  map: SourceMap | undefined;
  /** The text of a `.d.ts` file for the module. Empty if there is an error. */
  declarations: string;
  diagnostics: Diagnostic[];
}

/**
 * Compiles one script, given as text or as the bytes of a saved file. Faults in the script come back as
 * diagnostics; only a wrong argument throws. No file is read, so `require` finds its modules at run time.
 */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  // The compiler counts its work for the sake of `load`, but a host function that compiles is not limited.
  return withMeter(undefined, () => compileModule(source, options));
}

function compileModule(source: string | Uint8Array, options: CompileOptions): CompileResult {
  const { file, language } = openInput(source, options);
  const { unit, diagnostics } = parseUnit(file, language, settingsOf(options));
  if (!unit) return { code: "", map: undefined, declarations: "", diagnostics };
  const { declarations, shapes } = options.chunk
    ? { declarations: chunkDeclarations, shapes: undefined }
    : describeModule(unit);
  unit.shapes = shapes;
  const chunk = chunkCode(unit, [], [...askedBuiltins(options.builtin), ...requiredBuiltins(unit.requires)]);
  diagnostics.push(...chunk.notices);
  return { ...(options.chunk ? printChunkModule : printWholeModule)(unit, chunk), declarations, diagnostics };
}
