import { byPlace } from "../../diagnostics/diagnostic.js";
import { refuseLengthy } from "../../diagnostics/too-large.js";
import type { Outline, Parsed } from "../../interface/language.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk } from "../../tree.js";
import { Reporter, Stopped } from "./syntax/reporter.js";
import { Tokens } from "./syntax/tokens.js";
import type { Vocabulary } from "./syntax/vocabulary.js";

/** Each phase runs only if those before it reported no error. */
export interface Phases<Program, Analysis> {
  vocabulary: Vocabulary;
  read(tokens: Tokens): Program;
  analyze(program: Program, reporter: Reporter): Analysis;
  translate(program: Program, analysis: Analysis, reporter: Reporter): Chunk;
  outline?(program: Program, analysis: Analysis): Outline;
}

/** Never throws on bad input. */
export function parseWith<Program, Analysis>(source: SourceFile, phases: Phases<Program, Analysis>): Parsed {
  const refusal = refuseLengthy(source);
  if (refusal) return { chunk: undefined, diagnostics: [refusal] };
  const reporter = new Reporter(source);
  try {
    const program = phases.read(new Tokens(source, phases.vocabulary, reporter));
    reporter.stopIfFailed();
    const analysis = phases.analyze(program, reporter);
    reporter.stopIfFailed();
    const chunk = phases.translate(program, analysis, reporter);
    reporter.stopIfFailed();
    return {
      chunk,
      diagnostics: reporter.warnings.toSorted(byPlace),
      outline: phases.outline?.(program, analysis),
    };
  } catch (thrown) {
    if (!(thrown instanceof Stopped)) throw thrown;
    return { chunk: undefined, diagnostics: reporter.errors };
  }
}
