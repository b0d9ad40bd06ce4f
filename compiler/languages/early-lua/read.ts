import type { Dialect } from "../../../runtime/core/model/dialects.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk, FunctionExpression } from "../../tree.js";
import { block, tooManyVariants } from "./syntax/branches.js";
import { Failure } from "./syntax/failure.js";
import { grammarOf } from "./syntax/grammar.js";
import { Lexer } from "./syntax/lexer.js";
import { type Findings, Parser } from "./syntax/parser.js";
import { Undecided } from "./syntax/pragmas.js";

/** A version of Lua, as it may have been patched. */
export type Reading = Pick<Dialect, "name" | "blockComments">;

/** The tree as it is written, or the first syntax error. */
export function read(
  source: SourceFile,
  { name, blockComments }: Reading,
): { chunk: Chunk; findings: Findings } | Failure {
  const lexer = new Lexer(source, { ...grammarOf(name), ...(blockComments && { blockComments }) });
  try {
    const parser = new Parser(lexer);
    const main: FunctionExpression = {
      kind: "Function",
      parameters: [],
      isMethod: false,
      hasVarargs: true,
      varargTable: undefined,
      body: block(parser),
      lastLine: lexer.line,
      start: 0,
      end: source.bytes.length,
      line: 0,
    };
    const annotations = [...lexer.annotations.values()].sort((first, second) => first.start - second.start);
    return { chunk: { main, environment: parser.environment, annotations }, findings: parser.findings };
  } catch (thrown) {
    if (thrown instanceof Undecided) return tooManyVariants(thrown, lexer.line);
    if (thrown instanceof Failure) return thrown;
    throw thrown;
  }
}
