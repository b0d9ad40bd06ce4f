import { compilerNotice } from "./compiler-notice.js";
import { chunkDeclarations, createDeclarations } from "./declarations/declarations.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { chunkCode } from "./emit/chunk-module.js";
import { printChunkModule, printWholeModule } from "./emit/modules.js";
import type { SourceMap } from "./emit/source-map.js";
import { languageNamed, languageOf } from "./languages.js";
import { type CodeOptions, settingsOf } from "./options.js";
import { readSource } from "./source/source-file.js";
import { parseUnit } from "./unit.js";

export interface CompileOptions extends CodeOptions {
  /** The file name that messages and the map show. The default is `"input.lua"`. */
  name?: string;
  /** `"lua"` or `"gamemonkey"`. By default the name's extension decides. */
  language?: string;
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
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("The source must be a string or a Uint8Array.");
  }
  const { name = "input.lua" } = options;
  const language = options.language === undefined ? languageOf(name) : languageNamed(options.language);
  const { unit, diagnostics } = parseUnit(readSource(source, name), language, settingsOf(options));
  if (!unit) return { code: "", map: undefined, declarations: "", diagnostics };
  const declarations = options.chunk ? chunkDeclarations : createDeclarations(unit);
  const chunk = chunkCode(unit, []);
  if (chunk.bundlesCompiler) diagnostics.push(compilerNotice(unit));
  return { ...(options.chunk ? printChunkModule : printWholeModule)(unit, chunk), declarations, diagnostics };
}
