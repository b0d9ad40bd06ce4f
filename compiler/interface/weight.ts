import type { Node } from "../analyze/walk.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { sizeRefusal } from "../diagnostics/too-large.js";
import type { Optimize, Settings } from "../options.js";
import { sizeLimits, SMALL_SOURCE, tooMany } from "../source/limits.js";
import type { SourceFile } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import { forEachNode } from "./visit.js";

/** In step with the memory that compiling each takes, which is up to 900 bytes for 1. Any other node is 1. */
const weights: Partial<Record<Node["kind"], number>> = {
  Nil: 0.2,
  Boolean: 0.2,
  Integer: 0.2,
  Float: 0.2,
  String: 0.2,
  Call: 2,
  NumericFor: 4,
  GenericFor: 4,
  Function: 6,
};
const NAME_WEIGHT = 2;

/** What an operation takes in memory, beside one that is compiled for size. */
const FAST_PATH_COST = 3;
const REFLECTION_COST = 4;

function nameIn(node: Node): string | undefined {
  if (node.kind === "Global") return node.name;
  if (node.kind === "Call") return node.method?.value;
  const key = node.kind === "Index" && node.key.kind === "String" ? node.key.value : "";
  return /^\w+$/.test(key) ? key : undefined;
}

function countOperations({ main }: Chunk): number {
  const names = new Set<string | undefined>();
  let count = 0;
  forEachNode(main, (node) => {
    count += weights[node.kind] ?? 1;
    names.add(nameIn(node));
  });
  return count + NAME_WEIGHT * names.size;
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
