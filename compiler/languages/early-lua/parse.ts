import type { Dialect } from "../../../runtime/core/model/dialects.js";
import { traitsOf } from "../../../runtime/languages/early-lua/model/traits.js";
import { cutSpines } from "../../analyze/spines.js";
import { refuseLengthy } from "../../diagnostics/diagnostic.js";
import type { Parsed } from "../../interface/language.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk } from "../../tree.js";
import { explain } from "./explain.js";
import { read } from "./read.js";
import { Failure } from "./syntax/failure.js";
import type { Findings } from "./syntax/parser.js";
import { conditionPrologue } from "./translate/conditions.js";
import { TaggedTranslation } from "./translate/tagged.js";

/** Never throws on bad input. `translate` turns the tree as it is written into what it means. */
export function parseWith(
  source: SourceFile,
  dialect: Dialect,
  translate: (chunk: Chunk, findings: Findings, version: string) => void,
): Parsed {
  const refusal = refuseLengthy(source);
  if (refusal !== undefined) return { chunk: undefined, diagnostics: [refusal] };
  const outcome = read(source.bytes, dialect);
  if (outcome instanceof Failure)
    return { chunk: undefined, diagnostics: [explain(source, dialect.name, outcome)] };
  translate(outcome.chunk, outcome.findings, dialect.name);
  return { chunk: outcome.chunk, diagnostics: [] };
}

/** Of Lua 2.2 to 4.0. */
export function translateTagged(chunk: Chunk, findings: Findings, version: string): void {
  cutSpines(chunk);
  const body = new TaggedTranslation(traitsOf(version), findings).block(chunk.main.body);
  chunk.main.body = [...conditionPrologue(findings, version), ...body];
}
