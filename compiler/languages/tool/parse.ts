import type { Parsed, ParseOptions } from "../../interface/language.js";
import { type SourceFile, withHashLine } from "../../source/source-file.js";
import { parseWith } from "../c-like/parse.js";
import { FileScope } from "./analyze/file-scope.js";
import { resolve } from "./analyze/resolve.js";
import { Warnings } from "./analyze/warnings.js";
import { outlineOf } from "./outline.js";
import { builtIns } from "./libraries.js";
import { program } from "./syntax/definitions.js";
import { vocabulary } from "./syntax/vocabulary.js";
import { translate } from "./translate/program.js";

export function parseTool(saved: SourceFile, { warns, interactive = false }: ParseOptions): Parsed {
  const source = withHashLine(saved);
  return parseWith(source, {
    vocabulary,
    read: (tokens) => program(tokens, interactive),
    analyze(node, reporter) {
      const file = new FileScope(node, reporter);
      const warnings = warns ? new Warnings(file, builtIns(), reporter) : undefined;
      resolve(node, file, reporter, warnings?.observe.bind(warnings));
      warnings?.finish();
      return file;
    },
    translate: (node, file) => translate(node, file, interactive),
    outline: (node) => outlineOf(node, source),
  });
}
