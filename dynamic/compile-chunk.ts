import { addFrames } from "../compiler/debug/frames/add-frames.js";
import { type Diagnostic, errorsOf } from "../compiler/diagnostics/diagnostic.js";
import { formatDiagnostic } from "../compiler/diagnostics/format.js";
import { openInput, type SourceOptions } from "../compiler/driver/input.js";
import { compileScript } from "../compiler/driver/script.js";
import { settingsOf } from "../compiler/options.js";
import type { Chunk } from "../runtime/core/chunks/chunk.js";
import { withMeter } from "../runtime/core/model/meter.js";
import { encodeText } from "../runtime/core/model/text.js";
import { builtinsOf } from "./builtins.js";
import { debugLoadLibrary } from "./debug-mode.js";
import { evaluateScript } from "./evaluate.js";
import { everyLibrary } from "./every-library.js";

/** What `compileChunk` throws for a fault in the source. Its message shows the first error in its line. */
export class CompileError extends SyntaxError {
  override name = "CompileError";

  constructor(readonly diagnostics: Diagnostic[]) {
    super(formatDiagnostic(diagnostics[0], { color: false }).replace(/^error: /, ""));
  }
}

export interface ChunkOptions extends SourceOptions {
  /** For a line typed at a TinScript console: it gives the value of its last expression, and needs no final `;`. */
  interactive?: boolean;
}

/** Compiles a script, given as text or as the bytes of a saved file, to a chunk that any state can run. */
export function compileChunk(source: string | Uint8Array, options: ChunkOptions = {}): Chunk {
  // The compiler counts its work for the sake of `load`, but a host function that compiles is not limited.
  return withMeter(undefined, () => chunkOf(source, options));
}

function chunkOf(source: string | Uint8Array, options: ChunkOptions): Chunk {
  const { file, language } = openInput(source, options);
  const { reloading = "listed", ...settings } = settingsOf(options);
  const script = {
    ...settings,
    reloading,
    chunkName: `@${encodeText(file.name)}`,
    language,
    addFrames,
    interactive: options.interactive,
  };
  const { code, diagnostics } = compileScript(file, script);
  if (code === "") throw new CompileError(errorsOf(diagnostics));
  const builtins = builtinsOf(file, language, options);
  const chunk = evaluateScript(code, language.runtimeExports, ({ dialect }) => [
    ...everyLibrary(language, dialect),
    ...builtins,
    ...(options.debug ? [debugLoadLibrary] : []),
  ]);
  if (reloading === "listed") {
    const reloadable = { ...options, reloadable: true };
    let recompiled: Chunk | undefined;
    chunk.definition.recompileForReload = () => (recompiled ??= compileChunk(source, reloadable));
  }
  return chunk;
}
