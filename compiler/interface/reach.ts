import type { Node } from "../analyze/walk.js";
import type { Chunk } from "../tree.js";
import type { Usage } from "./language.js";
import { visitTree } from "./visit.js";

/** What a chunk can reach beyond the names in its text. */
export function findReach({ main }: Chunk): Pick<Usage, "wholeValues" | "hasFunctions"> {
  const wholeValues = new Set<string>();
  let hasFunctions = false;
  visitTree<Node | undefined>(main, undefined, (node, parent) => {
    const isOwner = parent?.kind === "Index" && parent.key.kind === "String";
    if (node.kind === "Global" && !isOwner) wholeValues.add(node.name);
    if (node.kind === "Function" && parent) hasFunctions = true;
    return node;
  });
  return { wholeValues, hasFunctions };
}
