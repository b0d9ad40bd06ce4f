import type { SourceFile } from "../../../source/source-file.js";
import type { Span } from "../../../tree.js";
import type { SyntaxFailure } from "../../lua/syntax/failure.js";
import type { Explanation } from "./explanation.js";
import { balancedLineEnd, describe } from "./text.js";

/** A bracket that is closed further on is not at fault: what stands in it is. */
export function explainUnclosed(source: SourceFile, bytes: string, failure: SyntaxFailure): Explanation {
  const { code, span, expected } = failure;
  const opener = failure.opener!;
  const found = describe(bytes, span);
  const isBracket = opener.end - opener.start === 1;
  if (
    isBracket &&
    span.start < bytes.length &&
    balancedLineEnd(bytes, opener.start, span.start) !== undefined
  ) {
    const hint = `the ${describe(bytes, opener)} is on line ${source.position(opener.start).line}`;
    // Parentheses that are not a call's hold one expression.
    const takesList =
      expected === "}" || (expected === ")" && found !== "','" && followsCallee(bytes, opener));
    const wanted = `${takesList ? "',' or " : ""}'${expected}'`;
    return { code: "expected-token", span, message: `expected ${wanted}, but found ${found}`, hint };
  }
  const advice = bytes.startsWith("if", opener.start)
    ? adviceOnIf(bytes.slice(opener.start, span.start), found)
    : "";
  return {
    code,
    span: opener,
    message: `this ${describe(bytes, opener)} is never closed`,
    label: "opened here",
    hint: `'${expected}' expected before ${found} (line ${source.position(span.start).line})${advice}`,
  };
}

function adviceOnIf(statement: string, found: string): string {
  if (/\belse[ \t]+if\b/.test(statement)) return "; 'else if' opens a second block, unlike 'elseif'";
  return /^'else(?:if)?'$/.test(found) ? "; an 'if' has one 'else', which comes last" : "";
}

function followsCallee(bytes: string, { start }: Span): boolean {
  const before = bytes.slice(Math.max(0, start - 40), start).trimEnd();
  return /[\w)\]]$/.test(before) && !/\b(?:and|or|not|if|elseif|while|until|in|return)$/.test(before);
}
