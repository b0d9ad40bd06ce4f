import type { Parsed, ParseOptions } from "../../interface/language.js";
import { sourceFromBytes, type SourceFile } from "../../source/source-file.js";
import { parseWith } from "../c-like/parse.js";
import { resolve } from "./analyze/resolve.js";
import { Script } from "./analyze/script.js";
import { findLooseFunctions } from "./analyze/types.js";
import { watchedNames } from "./inspect.js";
import { lint } from "./lint/lint.js";
import { outlineOf } from "./outline.js";
import { program } from "./syntax/statements.js";
import { vocabulary } from "./syntax/vocabulary.js";
import { translateFile } from "./translate/file.js";

export function parseTinScript(source: SourceFile, options: ParseOptions): Parsed {
  const { warns, interactive, isDebugged } = options;
  const mode = {
    isInteractive: interactive,
    isDebugged,
    watched: interactive ? watchedNames(source.bytes) : undefined,
  };
  let script: Script | undefined;
  const parsed = parseWith(source, {
    vocabulary,
    read(tokens) {
      // A first line that begins with '#' has been blanked, as `#!` needs.
      if (source.bytes[0] === " " && /^#(?!!)/.test(source.text())) {
        tokens.reporter.strayText({ start: 0, end: 1 }, "#", vocabulary.strayHints["#"]);
      }
      return program(tokens);
    },
    analyze({ body }, reporter) {
      resolve((script = new Script(body, mode)), reporter);
      findLooseFunctions(script);
    },
    translate(whole, reporter) {
      const chunk = translateFile(script!, whole, source, reporter);
      if (warns) lint(script!, reporter);
      return chunk;
    },
    outline: () => outlineOf(script!, source),
  });
  const [first] = parsed.diagnostics;
  if (interactive && first?.code === "missing-semicolon" && first.incomplete) {
    return parseTinScript(sourceFromBytes(`${source.bytes}\n;`, source.name), options);
  }
  parsed.diagnostics.sort((one, other) => one.line - other.line || one.column - other.column);
  return parsed;
}
