import { type Diagnostic, sizeRefusal } from "../diagnostics/diagnostic.js";
import type { Optimize, Settings } from "../options.js";
import { sizeLimits, SMALL_SOURCE, tooMany } from "../source/limits.js";
import type { SourceFile } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import { visitTree } from "./visit.js";

const constants = new Set(["Nil", "Boolean", "Integer", "Float", "String"]);

/** What an operation takes in memory, beside one that is compiled for size. */
const FAST_PATH_COST = 3;
const REFLECTION_COST = 4;

/** Each statement, operator, call and use of a variable is one. A constant is a fifth. */
function countOperations({ main }: Chunk): number {
  let count = 0;
  visitTree(main, undefined, ({ kind }) => void (count += constants.has(kind) ? 0.2 : 1));
  return count;
}

/** How a chunk can be compiled in the memory that there is, or why it cannot. Very much code gets no fast paths. */
export function fitToMemory(
  chunk: Chunk,
  source: SourceFile,
  { optimize, reflection }: Settings,
): Optimize | Diagnostic {
  if (source.bytes.length < SMALL_SOURCE) return optimize;
  const limit = Math.floor(sizeLimits().operations / (reflection ? REFLECTION_COST : 1));
  const count = countOperations(chunk);
  if (count > limit) return sizeRefusal(source, tooMany(limit, "operations"));
  return optimize === "speed" && count * FAST_PATH_COST > limit ? "size" : optimize;
}
