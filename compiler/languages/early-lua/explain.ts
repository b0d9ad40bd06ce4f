import { createDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { decodeBytes } from "../../source/encoding.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Explanation } from "../lua/explain/explanation.js";
import { explainStrayCharacter } from "../lua/explain/stray-characters.js";
import { SyntaxFailure } from "../lua/syntax/failure.js";
import { type Failure, ownWords } from "./syntax/failure.js";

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
    .replace("<eof>", "the end of the file");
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

export function explain(source: SourceFile, version: string, failure: Failure): Diagnostic {
  const { code, span, token, line } = failure;
  const stray = strayCharacter(source, failure);
  const description = {
    severity: "error",
    code,
    message: plainly(failure),
    ...advice[code]?.(token),
    ...stray,
  } as const;
  return {
    ...createDiagnostic(source, stray?.span ?? span, description),
    luaMessage: ownWords(version, failure),
    luaLine: line,
    ...((token === "<eof>" || failure.reason.startsWith("unfinished long")) && { incomplete: true }),
  };
}
