import { refuseLengthy } from "../../diagnostics/diagnostic.js";
import type { Outline, Parsed } from "../../interface/language.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk } from "../../tree.js";
import { Reporter, Stopped } from "./syntax/reporter.js";
import { Tokens } from "./syntax/tokens.js";
import type { Vocabulary } from "./syntax/vocabulary.js";

/** Each phase runs only if those before it reported no error. */
export interface Phases<Program> {
  vocabulary: Vocabulary;
  read(tokens: Tokens): Program;
  analyze(program: Program, reporter: Reporter): void;
  translate(program: Program, reporter: Reporter): Chunk;
  outline?(program: Program): Outline;
}

/** Never throws on bad input. */
export function parseWith<Program>(source: SourceFile, phases: Phases<Program>): Parsed {
  const refusal = refuseLengthy(source);
  if (refusal) return { chunk: undefined, diagnostics: [refusal] };
  const reporter = new Reporter(source);
  const { errors, warnings } = reporter;
  try {
    const program = phases.read(new Tokens(source, phases.vocabulary, reporter));
    if (errors.length === 0) phases.analyze(program, reporter);
    const chunk = errors.length === 0 ? phases.translate(program, reporter) : undefined;
    if (errors.length === 0) return { chunk, diagnostics: warnings, outline: phases.outline?.(program) };
  } catch (thrown) {
    if (!(thrown instanceof Stopped)) throw thrown;
  }
  return { chunk: undefined, diagnostics: errors };
}
