import type { Label } from "../tree.js";
import { forEachChild, type Node } from "./walk.js";

/** The labels that some `goto` jumps back to. */
export function findLoopLabels(root: Node): Set<Label> {
  const passed = new Set<Label>();
  const loops = new Set<Label>();
  const visit = (node: Node): void => {
    if (node.kind === "Label") passed.add(node.label);
    else if (node.kind !== "Goto") forEachChild(node, visit);
    else if (passed.has(node.label)) loops.add(node.label);
  };
  visit(root);
  return loops;
}
