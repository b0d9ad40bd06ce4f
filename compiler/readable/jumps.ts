import { forEachChild, type Node } from "../analyze/walk.js";
import type { Label, Statement } from "../tree.js";

/** Statements of a block that a label's jumps are in: a block that they leave, or a loop that they start again. */
export interface Region {
  label: Label;
  isLoop: boolean;
  start: number;
  end: number;
}

/** For code that JavaScript's blocks and loops cannot express as it stands. */
export class Untranslatable extends Error {}

function jumpsIn(node: Node, found: Set<Label>): Set<Label> {
  if (node.kind === "Goto") found.add(node.label);
  else if (/^(Do|If|While|Repeat|NumericFor|GenericFor)$/.test(node.kind))
    forEachChild(node, (child) => jumpsIn(child, found));
  return found;
}

/** The regions of a block, which nest, outermost first. */
export function regionsOf(statements: Statement[]): Region[] {
  if (!statements.some(({ kind }) => kind === "Label")) return [];
  const jumps = statements.map((statement) => jumpsIn(statement, new Set()));
  const regions = statements.flatMap((statement, index): Region[] => {
    if (statement.kind !== "Label") return [];
    const { label } = statement;
    const first = jumps.findIndex((labels) => labels.has(label));
    const forward = first >= 0 && first < index ? [{ label, isLoop: false, start: first, end: index }] : [];
    const isLoop = jumps.findLastIndex((labels) => labels.has(label)) > index;
    return isLoop ? [...forward, { label, isLoop, start: index, end: statements.length }] : forward;
  });
  // Of two that overlap, the one that ends later can only be a block, and may as well begin earlier.
  for (const outer of regions.toSorted((first, second) => first.end - second.end)) {
    for (const inner of regions.toSorted((first, second) => second.start - first.start)) {
      if (!(inner.start < outer.start && outer.start < inner.end && inner.end < outer.end)) continue;
      if (outer.isLoop) throw new Untranslatable();
      outer.start = inner.start;
    }
  }
  return regions.toSorted((first, second) => first.start - second.start || second.end - first.end);
}
