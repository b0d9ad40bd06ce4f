import type { Parsed, ParseOptions } from "../../interface/language.js";
import { type SourceFile, sourceFromBytes } from "../../source/source-file.js";
import { parseWith } from "../c-like/parse.js";
import { FileScope } from "./analyze/file-scope.js";
import { resolve } from "./analyze/resolve.js";
import { Warnings } from "./analyze/warnings.js";
import { outlineOf } from "./declarations.js";
import { builtIns } from "./libraries.js";
import { program } from "./syntax/definitions.js";
import { vocabulary } from "./syntax/vocabulary.js";
import { translate } from "./translate/program.js";

export function parseTool(saved: SourceFile, { warns, interactive = false }: ParseOptions): Parsed {
  // Only `#!` begins a first line to skip: `#const` is code.
  const source = /^#(?!!)/.test(saved.shown) ? sourceFromBytes(saved.shown, saved.name) : saved;
  let file: FileScope;
  return parseWith(source, {
    vocabulary,
    read: (tokens) => program(tokens, interactive),
    analyze(node, reporter) {
      file = new FileScope(node, reporter);
      const warnings = warns ? new Warnings(file, builtIns(), reporter) : undefined;
      resolve(node, file, reporter, warnings?.observe.bind(warnings));
      warnings?.finish();
    },
    translate: (node) => translate(node, file, interactive),
    outline: (node) => outlineOf(node, source),
  });
}
