import type { Dialect } from "../../../runtime/core/model/dialects.js";
import type { SourceFile } from "../../source/source-file.js";
import { attempt } from "../lua/syntax/attempt.js";
import { SyntaxFailure } from "../lua/syntax/failure.js";
import { Parser } from "../lua/syntax/parser.js";
import { explain, explainAsLua } from "./explain/explain.js";
import type { Explanation } from "./explain/explanation.js";
import { dropStatement, overwrite } from "./explain/repair.js";
import { TolerantParser } from "./explain/tolerant-parser.js";
import { findEarlyVersion, findLua5Version, largestSourceToReparse, withVersionHint } from "./versions.js";

const maximumErrors = 20;

/** No text after these can be trusted. */
const finalFaults = new Set(["bytecode", "nested-too-deeply", "limit-exceeded", "unfinished-comment"]);

/** The errors of a source that Lua 5.1 or later refuses. The first is the one at which Lua stops. */
export function explainErrors(source: SourceFile, dialect: Dialect): Explanation[] {
  const { bytes } = source;
  const first = attempt(new Parser(bytes, dialect)) as SyntaxFailure;
  if (bytes.length > largestSourceToReparse) return [explain(source, bytes, first)];
  const modern = findLua5Version(bytes, dialect, first);
  const [leading, ...rest] = modern?.acceptsAll
    ? [explainAsLua(source, bytes, first)]
    : explainAll(source, dialect);
  const early =
    modern?.acceptsAll || first.code === "nested-too-deeply" ? undefined : findEarlyVersion(source, dialect);
  if (early) return [withVersionHint(leading, dialect, early)];
  const others = rest
    .slice(0, maximumErrors - 1)
    .toSorted((one, another) => one.span.start - another.span.start);
  return [modern ? withVersionHint(leading, dialect, modern) : leading, ...others];
}

/** In the order in which the parser meets them. */
function explainAll(source: SourceFile, dialect: Dialect): Explanation[] {
  const found = new Map<number, Explanation>();
  let { bytes } = source;
  let droppedUntil: number | undefined;
  for (let round = 0; round < maximumErrors; round++) {
    const parser = new TolerantParser(bytes, dialect);
    const failure = attempt(parser);
    for (const each of parser.reported.slice(0, maximumErrors)) {
      if (!found.has(each.span.start)) found.set(each.span.start, explainAsLua(source, bytes, each));
    }
    if (!(failure instanceof SyntaxFailure)) break;
    if (droppedUntil !== undefined && mayBeAnEcho(bytes, failure, droppedUntil)) break;
    const { opener } = failure;
    if (failure.expected === "end")
      failure.opener = parser.outdented.find(({ start }) => start > opener!.start) ?? opener;
    const explanation = explain(source, bytes, failure);
    if (!found.has(explanation.span.start)) found.set(explanation.span.start, explanation);
    const { code, span, replacement } = explanation;
    if (replacement !== undefined) {
      bytes = overwrite(bytes, span, replacement);
      continue;
    }
    const mend =
      finalFaults.has(code) || failure.expected === "end" ? undefined : dropStatement(bytes, failure);
    if (mend === undefined || bytes.includes("\0")) break;
    bytes = overwrite(bytes, mend.span, mend.replacement);
    droppedUntil = mend.span.end;
  }
  return [...found.values()];
}

/** Whether a fault could be the work of our dropping a statement: the rest of it, or a block left unpaired. */
function mayBeAnEcho(bytes: string, failure: SyntaxFailure, droppedUntil: number): boolean {
  if (failure.expected === "end" || failure.expected === "<eof>") return true;
  return failure.previous.end <= droppedUntil && bytes.slice(droppedUntil, failure.span.start).trim() === "";
}
