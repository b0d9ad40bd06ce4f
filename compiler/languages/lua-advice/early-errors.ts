import { type Dialect, lua51 } from "../../../runtime/core/model/dialects.js";
import { asOf, type History } from "../../../runtime/languages/early-lua/model/history.js";
import { decodeBytes } from "../../source/encoding.js";
import type { SourceFile } from "../../source/source-file.js";
import { read } from "../early-lua/read.js";
import { attempt } from "../lua/syntax/attempt.js";
import { Parser } from "../lua/syntax/parser.js";
import { explain } from "./explain/explain.js";
import type { Explanation } from "./explain/explanation.js";
import { explainStrayCharacter } from "./explain/stray-characters.js";
import { SyntaxFailure } from "../lua/syntax/failure.js";
import type { Failure } from "../early-lua/syntax/failure.js";
import { findAnyVersion, largestSourceToReparse, withVersionHint } from "./versions.js";

/** By code: a message in place of Lua's, and a hint. */
const advice: Record<string, ((name: string) => { message?: string; hint?: string }) | undefined> = {
  bytecode: () => ({ message: "this is a precompiled chunk", hint: "compile its source instead" }),
  "invalid-constructor": () => ({
    message: "both parts of this constructor are of one sort",
    hint: "a ';' stands only between the list and the keyed fields",
  }),
  "not-assignable": () => ({ message: "this is neither a call nor a variable that can be set" }),
  "outer-local": (name) => ({
    message: `'${name}' is a local of another function`,
    hint: `'%${name}' reads a copy of a local of the directly enclosing function`,
  }),
  "too-many-variants": () => ({
    message: "the $if lines of this file make too many variants of it",
    hint: "keep whole statements between $if and $end, and declare locals outside them",
  }),
};

function plainly({ code, reason, token }: Failure): string {
  const message = reason
    .replaceAll("`", "'")
    .replace(/<(name|expression|statement)>/g, (_, word: string) => `${word[0] === "e" ? "an" : "a"} ${word}`)
    .replace("<eof>", "the end of the file")
    .replace(/^(.*?) expected/, "expected $1");
  if (!/^(expected-token|unexpected-token|unclosed)$/.test(code)) return message;
  return `${message}, but found ${token === "<eof>" ? "the end of the file" : `'${decodeBytes(token.split("\n")[0].slice(0, 40))}'`}`;
}

function strayCharacter(
  { bytes }: SourceFile,
  { code, span, reason, line }: Failure,
): Explanation | undefined {
  if (code === "bytecode") return undefined;
  const kind = code === "unfinished-string" ? code : "unexpected-token";
  return explainStrayCharacter(bytes, new SyntaxFailure(kind, span, reason, undefined, line));
}

/** What a hint for Lua 5.1 may name, and an earlier version lacks. */
const lacking: History<RegExp> = {
  "2.2":
    /goto|#t|:upper|pcall|metatable|require|string\.|pairs|local function|--\[\[|'for |do return|function\(x|'\[.*\] =|\['/,
  "4.0": /goto|#t|:upper|pcall|metatable|require|string\.|pairs|local function|--\[\[/,
  "5.0": /goto|#t|:upper/,
};

/** Most slips are slips in every version, so where Lua 5.1 stops at the same token, its explanation serves. */
function sharedExplanation(source: SourceFile, version: string, failure: Failure): Explanation | undefined {
  if (!/^(expected-token|unexpected-token|unclosed|unfinished-string)$/.test(failure.code)) return undefined;
  const bytes = source.bytes.replace(/^\$.*|%(?=[A-Za-z_])/gm, (early) => " ".repeat(early.length));
  const outcome = attempt(new Parser(bytes, lua51));
  if (!(outcome instanceof SyntaxFailure) || outcome.span.start !== failure.span.start) return undefined;
  const explanation = explain(source, bytes, outcome);
  return asOf(version, lacking)!.test(explanation.hint ?? "") ? undefined : explanation;
}

/** The error of a source that a version from 2.2 to 5.0 refuses. */
export function explainEarlyError(source: SourceFile, dialect: Dialect): Explanation {
  const failure = read(source, dialect) as Failure;
  const { code, span, token } = failure;
  const own = strayCharacter(source, failure) ?? {
    code,
    span,
    message: plainly(failure),
    ...advice[code]?.(token),
  };
  if (source.bytes.length > largestSourceToReparse || /^(nested-too-deeply|too-many-variants)$/.test(code))
    return own;
  const other = findAnyVersion(source, dialect);
  return other
    ? withVersionHint(own, dialect, other)
    : (sharedExplanation(source, dialect.name, failure) ?? own);
}
