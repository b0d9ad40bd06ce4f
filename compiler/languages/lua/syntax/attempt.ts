import type { Chunk } from "../../../tree.js";
import { SyntaxFailure } from "./failure.js";
import { parseChunk } from "./functions.js";
import type { Parser } from "./parser.js";

/** Runs a parser to the end, or to the fault that stops it. */
export function attempt(parser: Parser): Chunk | SyntaxFailure {
  try {
    return parseChunk(parser);
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) throw failure;
    failure.statementStart = parser.statementStart;
    failure.previous = { start: parser.previousStart, end: parser.previousEnd };
    failure.followsLastStatement = parser.afterLastStatement === failure.span.start;
    return failure;
  }
}
