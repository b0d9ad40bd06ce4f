import type { Statement } from "estree";
import { fieldOf, hasRoomForFields, isEvent } from "../../runtime/core/tables/fields.js";
import { hasFrames } from "../../runtime/debug/reflection/format.js";
import type { FramePass } from "../debug/frames/add-frames.js";
import { instrument } from "../debug/instrument.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { definition, destructure } from "../emit/definition.js";
import { print } from "../emit/print.js";
import type { Language, ParseOptions } from "../interface/language.js";
import { fitToMemory } from "../interface/weight.js";
import { lowerChunk } from "../lower/chunk.js";
import type { Settings } from "../options.js";
import type { SourceFile } from "../source/source-file.js";

export interface ScriptOptions extends Settings, ParseOptions {
  /** The Lua chunk name, as a byte string: `@file`, `=label` or the source text. */
  chunkName: string;
  language: Language;
  addFrames?: FramePass;
}

export interface Script {
  /** The body of a function of `runtime` that returns the chunk's definition. Empty if there is an error. */
  code: string;
  diagnostics: Diagnostic[];
}

/** A host that compiles users' scripts for ever must not keep every name that they use. */
function takesField(key: string): boolean {
  return hasRoomForFields() || fieldOf(key) !== undefined || isEvent(key);
}

/** Compiles code that is to be evaluated, not imported. */
export function compileScript(source: SourceFile, options: ScriptOptions): Script {
  const { chunkName, metered, reloading, firstErrorOnly, interactive, language } = options;
  const dialect = language.dialect ?? options.dialect;
  const isDebugged = hasFrames(options.reflection);
  const parsing = { firstErrorOnly, interactive, isDebugged };
  const { chunk, diagnostics } = language.parse(source, dialect, parsing);
  if (!chunk) return { code: "", diagnostics };
  const optimize = fitToMemory(chunk, source, options);
  if (typeof optimize !== "string") return { code: "", diagnostics: [optimize] };
  instrument(chunk, source, { ...options, dialect });
  const { object, helpers } = definition(
    lowerChunk(chunk, { name: chunkName, dialect, optimize, metered, reloading, takesField }),
    dialect,
  );
  const body: Statement[] = [
    { type: "ExpressionStatement", expression: { type: "Literal", value: "use strict" } },
    destructure(helpers, "runtime"),
    { type: "ReturnStatement", argument: object },
  ];
  return { code: print(body), diagnostics };
}
