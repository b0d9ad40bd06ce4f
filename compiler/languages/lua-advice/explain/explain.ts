import { adviceOn } from "../../../diagnostics/slips.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { FailureCode, SyntaxFailure } from "../../lua/syntax/failure.js";
import type { Explanation } from "./explanation.js";
import { explainForeignSyntax } from "./foreign-syntax.js";
import { slips } from "./slips.js";
import { explainStrayCharacter } from "./stray-characters.js";
import { describe, lineEnd } from "./text.js";
import { explainUnclosed } from "./unclosed.js";

const hints: Partial<Record<FailureCode, string>> = {
  "ambiguous-call": "put the '(' on the line of the function, or end the line before it with ';'",
  "invalid-escape": "write '\\\\' for a backslash; patterns escape with '%'",
  "invalid-long-bracket": "a long string opens with '[[', '[=[', '[==[' and so on",
  "varargs-outside-function": "add '...' to the parameters of the innermost function",
  "assignment-to-constant": "copy it to a local of its own to change it",
  "undeclared-global": "declare it with 'local' or 'global', or allow every global with 'global *'",
  "undefined-label": "a label is visible only in its own block and function",
  "jump-into-scope": "declare the variable before the goto, or wrap it in 'do ... end'",
  "limit-exceeded": "keep some of the values in a table",
  "not-assignable": "only a variable or a field of a table can be assigned to",
};

/** The faults at which the parser stops on a token that may not have been meant as Lua. */
const tokenFaults = new Set<FailureCode>([
  "unexpected-token",
  "expected-token",
  "unclosed",
  "not-a-statement",
  "not-assignable",
]);

/** `bytes` are the source's, with earlier faults mended. */
export function explain(source: SourceFile, bytes: string, failure: SyntaxFailure): Explanation {
  const atToken = tokenFaults.has(failure.code);
  const plain = explainAsLua(source, bytes, failure);
  return (
    (atToken || failure.code === "unfinished-string" ? explainStrayCharacter(bytes, failure) : undefined) ??
    (atToken ? explainForeignSyntax(bytes, failure) : undefined) ?? {
      ...plain,
      ...(atToken && adviceOn(slips, bytes, failure.previous, failure.span)),
    }
  );
}

/** Takes the text as meant for Lua. */
export function explainAsLua(source: SourceFile, bytes: string, failure: SyntaxFailure): Explanation {
  const { code, span, reason } = failure;
  const found = describe(bytes, span);
  // The end of the file has no line to show.
  const plain = {
    code,
    span: span.start < bytes.length ? span : failure.previous,
    message: reason,
    hint: hints[code],
  };
  if (failure.followsLastStatement && span.start < bytes.length && tokenFaults.has(code)) {
    const hint = "close the block with 'end' first, or write 'do return end' to leave early";
    if (!/^'(?:end|else|elseif|until|[)}])'$/.test(found)) {
      return {
        code: "statement-after-return",
        span,
        message: `unexpected ${found} after the last statement of a block`,
        hint,
      };
    }
  }
  switch (code) {
    case "unclosed":
      return explainUnclosed(source, bytes, failure);
    case "unexpected-token":
      if (span.start === failure.statementStart && /^'[)\]}]'$/.test(found))
        return { ...plain, message: `this ${found} has no bracket to close` };
      if (span.start === failure.statementStart)
        return { ...plain, message: `a statement cannot begin with ${found}` };
      return { ...plain, message: `expected an expression, but found ${found}` };
    case "expected-token":
      return { ...plain, ...explainMissing(bytes, failure, found) };
    case "not-a-statement": {
      const statement = { start: failure.statementStart, end: failure.previous.end };
      const hint = `expected '=' or the arguments of a call, but found ${found}`;
      return { code, span: statement, message: "this expression is not a statement", hint };
    }
    case "not-assignable":
      return {
        ...plain,
        span: { start: failure.statementStart, end: failure.previous.end },
        message: "cannot assign to this",
      };
    case "unfinished-string":
    case "unfinished-comment":
      return { ...plain, ...explainUnfinished(bytes, failure) };
    case "malformed-number":
      return { ...plain, message: `malformed number ${found}`, hint: numberHint(found) };
    case "nested-too-deeply":
      return {
        ...plain,
        message: "this is nested more than 200 levels deep",
        hint: "move the inner part into a local or a function; join long '..' chains with table.concat",
      };
    case "break-outside-loop":
      return { ...plain, message: "this 'break' is not inside a loop" };
    default:
      return plain;
  }
}

function explainMissing(
  bytes: string,
  { expected, reason, previous, span }: SyntaxFailure,
  found: string,
): Partial<Explanation> {
  if (expected === "<eof>") return { message: `this ${found} has no block to close` };
  const wanted = reason.replace(/ expected$/, "").replace(/'?<name>'?/, "a name");
  const message = `expected ${wanted}, but found ${found}`;
  if (found === "'='" && (expected === "then" || expected === "do"))
    return { message, hint: "write '==' to compare" };
  if (found.toLowerCase() === wanted) return { message, hint: "letter case matters" };
  if ((expected === "then" || expected === "do") && bytes[previous.end - 1] === "}")
    return { message, hint: `Lua's blocks have no braces: write '${expected} ... end'` };
  if ((expected === "then" || expected === "do") && lineEnd(bytes, previous.end) < span.start)
    return { message, span: previous, label: `${wanted} belongs after this` };
  if (expected === "<name>" && /^'[a-z]+'$/.test(found))
    return { message, hint: `${found} is a reserved word` };
  return { message };
}

function explainUnfinished(bytes: string, { code, span }: SyntaxFailure): Partial<Explanation> {
  const message = `this ${code === "unfinished-string" ? "string" : "comment"} is never closed`;
  const opener = bytes.slice(span.start, span.end);
  if (opener[0] === "[")
    return { message, label: "opened here", hint: `close it with '${opener.replaceAll("[", "]")}'` };
  return {
    message,
    hint: `close it with ${opener[0]} on the same line, or write [[ ... ]] for several lines`,
  };
}

function numberHint(found: string): string | undefined {
  return found.includes("..") ? "put a space between a number and '..'" : undefined;
}
