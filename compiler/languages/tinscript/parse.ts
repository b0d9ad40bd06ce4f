import type { Parsed, ParseOptions } from "../../interface/language.js";
import { type SourceFile, sourceFromBytes, withHashLine } from "../../source/source-file.js";
import { parseWith } from "../c-like/parse.js";
import { findLooseFunctions } from "./analyze/loose-functions.js";
import { resolve } from "./analyze/resolve.js";
import { Script } from "./analyze/script.js";
import { watchedNames } from "./inspect.js";
import { lint } from "./lint/lint.js";
import { outlineOf } from "./outline.js";
import { program } from "./syntax/statements.js";
import { vocabulary } from "./syntax/vocabulary.js";
import { translateFile } from "./translate/file.js";

export function parseTinScript(saved: SourceFile, options: ParseOptions): Parsed {
  const source = withHashLine(saved);
  const { warns, interactive, isDebugged } = options;
  const mode = {
    isInteractive: interactive,
    isDebugged,
    watched: interactive ? watchedNames(source.bytes) : undefined,
  };

  const parsed = parseWith(source, {
    vocabulary,
    read: program,
    analyze({ body }, reporter) {
      const script = new Script(body, mode);
      resolve(script, reporter);
      findLooseFunctions(script);
      return script;
    },
    translate(whole, script, reporter) {
      const chunk = translateFile(script, whole, source, reporter);
      if (warns) lint(script, reporter);
      return chunk;
    },
    outline: (_, script) => outlineOf(script, source),
  });
  const [first] = parsed.diagnostics;
  if (interactive && first?.code === "missing-semicolon" && first.incomplete) {
    return parseTinScript(sourceFromBytes(`${source.bytes}\n;`, source.name), options);
  }

  return parsed;
}
