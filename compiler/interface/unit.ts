import { hasFrames } from "../../runtime/debug/reflection/format.js";
import type { Shapes } from "../../runtime/host/typed/format.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Settings } from "../options.js";
import type { SourceFile } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import { awaitsAtTopLevel, findAwaits } from "./awaits.js";
import { Bindings } from "./bindings.js";
import { findExports, type NamedExport } from "./exports.js";
import type { Language, Outline } from "./language.js";
import { findRequires, type Require } from "./requires.js";
import { fitToMemory } from "./weight.js";

/** A parsed script that is to become a JavaScript module, and what it shows to other modules. */
export interface Unit extends Settings {
  source: SourceFile;
  language: Language;
  chunk: Chunk;
  bindings: Bindings;
  exports: NamedExport[];
  outline?: Outline;
  requires: Require[];
  /** Whether its top level may await. The linker, which knows the modules that it requires, may know better. */
  awaits: boolean;
  /** What its types ask of the border, from `describeModule`. */
  shapes?: Shapes;
}

export function parseUnit(
  source: SourceFile,
  language: Language,
  settings: Settings,
): { unit: Unit | undefined; diagnostics: Diagnostic[] } {
  const dialect = language.dialect ?? settings.dialect;
  const parsing = { isDebugged: hasFrames(settings.reflection) };
  const { chunk, diagnostics, outline } = language.parse(source, dialect, parsing);
  if (!chunk) return { unit: undefined, diagnostics };
  const optimize = fitToMemory(chunk, source, settings);
  if (typeof optimize !== "string") return { unit: undefined, diagnostics: [optimize] };
  const bindings = new Bindings(chunk);
  const exports = findExports(bindings);
  const requires = outline?.requires ?? findRequires(chunk, bindings);
  return {
    unit: {
      ...settings,
      optimize,
      dialect,
      source,
      language,
      chunk,
      bindings,
      exports,
      outline,
      requires,
      awaits:
        language.name === "lua" && source.bytes.includes("await") && awaitsAtTopLevel([findAwaits(chunk)]),
    },
    diagnostics,
  };
}
