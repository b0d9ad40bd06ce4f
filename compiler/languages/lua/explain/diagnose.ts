import { type Dialect, lua51, lua52, lua53, lua54, lua55 } from "../../../../runtime/core/model/dialects.js";
import { createDiagnostic, type Diagnostic, inSourceOrder } from "../../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../../source/source-file.js";
import { attempt } from "../syntax/attempt.js";
import { SyntaxFailure } from "../syntax/failure.js";
import { Parser } from "../syntax/parser.js";
import { explain, explainAsLua } from "./explain.js";
import type { Explanation } from "./explanation.js";
import { dropStatement, overwrite } from "./repair.js";
import { TolerantParser } from "./tolerant-parser.js";

const maximumErrors = 20;

/** No text after these can be trusted. */
const finalFaults = new Set(["bytecode", "nested-too-deeply", "limit-exceeded", "unfinished-comment"]);

export function diagnoseFirst(source: SourceFile, failure: SyntaxFailure): Diagnostic {
  return withLuaWording(toDiagnostic(source, explain(source, source.bytes, failure)), failure);
}

export function diagnoseAll(source: SourceFile, dialect: Dialect, first: SyntaxFailure): Diagnostic[] {
  const other = findOtherDialect(source.bytes, dialect, first);
  const explanations = other?.acceptsAll
    ? [explainAsLua(source, source.bytes, first)]
    : explainAll(source, dialect);
  if (other !== undefined) {
    const { hint } = explanations[0];
    const advice = `this is valid in Lua ${other.name}: if it was written for that, pass --lua ${other.name}`;
    explanations[0].hint = hint === undefined ? advice : `${hint}; ${advice}`;
  }
  const [leading, ...rest] = explanations.slice(0, maximumErrors).map((each) => toDiagnostic(source, each));
  return [withLuaWording(leading, first), ...inSourceOrder(rest)];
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

function findOtherDialect(
  bytes: string,
  dialect: Dialect,
  failure: SyntaxFailure,
): { name: string; acceptsAll: boolean } | undefined {
  if (failure.code === "nested-too-deeply") return undefined;
  let passing: Dialect | undefined;
  for (const other of [lua54, lua55, lua51, lua53, lua52]) {
    if (other === dialect) continue;
    const outcome = attempt(new Parser(bytes, other));
    if (!(outcome instanceof SyntaxFailure)) return { name: other.name, acceptsAll: true };
    if (
      outcome.statementStart > failure.span.end &&
      outcome.span.start > failure.span.end &&
      outcome.code !== failure.code
    )
      passing ??= other;
  }
  return passing && { name: passing.name, acceptsAll: false };
}

function toDiagnostic(source: SourceFile, explanation: Explanation): Diagnostic {
  return createDiagnostic(source, explanation.span, { severity: "error", ...explanation });
}

function withLuaWording(diagnostic: Diagnostic, { reason, near, line }: SyntaxFailure): Diagnostic {
  return {
    ...diagnostic,
    luaMessage: near === undefined ? reason : `${reason} near ${near}`,
    ...(line !== undefined && { luaLine: line }),
    ...((near === "<eof>" || near === "'<eof>'") && { incomplete: true }),
  };
}
