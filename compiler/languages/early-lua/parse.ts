import type { Dialect } from "../../../runtime/core/model/dialects.js";
import { FRAMES, UPVALUES } from "../../../runtime/debug/reflection/format.js";
import { debugFunctions } from "../../../runtime/languages/early-lua/lib/debug/debugging.js";
import { traitsOf } from "../../../runtime/languages/early-lua/model/traits.js";
import { cutSpines } from "../../analyze/spines.js";
import { createDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { refuseLengthy } from "../../diagnostics/too-large.js";
import type { Parsed, ParseOptions } from "../../interface/language.js";
import { forEachNode } from "../../interface/visit.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk } from "../../tree.js";
import { read } from "./read.js";
import { Failure, ownWords } from "./syntax/failure.js";
import { grammarOf } from "./syntax/grammar.js";
import type { Findings } from "./syntax/parser.js";
import { conditionPrologue } from "./translate/conditions.js";
import { effect } from "./translate/nodes.js";
import { TaggedTranslation } from "./translate/tagged.js";

/** Never throws on bad input. `translate` turns the tree as it is written into what it means. */
export function parseEarly(
  source: SourceFile,
  dialect: Dialect,
  translate: (chunk: Chunk, findings: Findings) => void,
): Parsed {
  const refusal = refuseLengthy(source);
  if (refusal !== undefined) return { chunk: undefined, diagnostics: [refusal] };
  const outcome = read(source, dialect);
  if (outcome instanceof Failure)
    return { chunk: undefined, diagnostics: [inLuasWords(source, dialect.name, outcome)] };
  translate(outcome.chunk, outcome.findings);
  return { chunk: outcome.chunk, diagnostics: [] };
}

function inLuasWords(source: SourceFile, version: string, failure: Failure): Diagnostic {
  const { code, span, reason, token, line } = failure;
  return {
    ...createDiagnostic(source, span, { severity: "error", code, message: reason }),
    luaMessage: ownWords(version, failure),
    luaLine: line,
    ...((token === "<eof>" || reason.startsWith("unfinished long")) && { incomplete: true }),
  };
}

/** Whether the script looks at its own stack, which only the debug mode keeps. */
function needsFrames({ main }: Chunk, version: string): boolean {
  const names = debugFunctions.globals(version);
  let isNamed = false;
  forEachNode(main, (node) => (isNamed ||= node.kind === "Global" && names.includes(node.name)));
  return isNamed;
}

/** Of Lua 2.2 to 4.0. */
export function parseTagged(source: SourceFile, dialect: Dialect, { isDebugged }: ParseOptions): Parsed {
  return parseEarly(source, dialect, (chunk, findings) => {
    const { name: version } = dialect;
    const prologue = conditionPrologue(findings, version);
    if (needsFrames(chunk, version)) {
      chunk.reflective = [FRAMES | UPVALUES, ""];
      const hasLines =
        isDebugged || grammarOf(version).pragmas !== "conditional" || /^\$debug/m.test(source.bytes);
      if (!hasLines) prologue.push(effect("earlyHideLines", [], { start: 0, end: 0, line: 1 }));
    }
    cutSpines(chunk);
    chunk.main.body = [
      ...prologue,
      ...new TaggedTranslation(traitsOf(version), findings).block(chunk.main.body),
    ];
  });
}
