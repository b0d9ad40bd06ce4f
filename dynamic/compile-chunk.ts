import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { formatDiagnostic } from "../compiler/diagnostics/format.js";
import { languageNamed, languageOf } from "../compiler/languages.js";
import { settingsOf, type CodeOptions } from "../compiler/options.js";
import { compileScript } from "../compiler/script.js";
import { readSource } from "../compiler/source/source-file.js";
import type { Chunk } from "../runtime/core/chunk.js";
import { encodeText } from "../runtime/core/text.js";
import { evaluateScript } from "./evaluate.js";
import { everyLibrary, runtimeOf } from "./every-library.js";

export interface ChunkOptions extends CodeOptions {
  /** The file name that messages show. The default is `"input.lua"`. */
  name?: string;
  /** `"lua"` or `"gamemonkey"`. By default the name's extension decides. */
  language?: string;
}

/** What `compileChunk` throws for a fault in the source. Its message shows the first error in its line. */
export class CompileError extends SyntaxError {
  override name = "CompileError";

  constructor(readonly diagnostics: Diagnostic[]) {
    super(formatDiagnostic(diagnostics[0], { color: false }).replace(/^error: /, ""));
  }
}

/** Compiles a script, given as text or as the bytes of a saved file, to a chunk that any state can run. */
export function compileChunk(source: string | Uint8Array, options: ChunkOptions = {}): Chunk {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("The source must be a string or a Uint8Array.");
  }
  const { name = "input.lua" } = options;
  const language = options.language === undefined ? languageOf(name) : languageNamed(options.language);
  const { reloading = "listed", ...settings } = settingsOf(options);
  const script = { ...settings, reloading, chunkName: `@${encodeText(name)}`, language };
  const { code, diagnostics } = compileScript(readSource(source, name), script);
  if (code === "") throw new CompileError(diagnostics.filter(({ severity }) => severity === "error"));
  const chunk = evaluateScript(code, runtimeOf(language), ({ dialect }) => everyLibrary(language, dialect));
  if (reloading === "listed") {
    const reloadable = { ...options, reloadable: true };
    let recompiled: Chunk | undefined;
    chunk.definition.recompileForReload = () => (recompiled ??= compileChunk(source, reloadable));
  }
  return chunk;
}
