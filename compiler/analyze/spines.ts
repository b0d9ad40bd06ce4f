import type { Chunk, Expression, Sequence, Variable } from "../tree.js";
import { forEachChild, type Node } from "./walk.js";

const LONGEST_SPINE = 24;
const MOST_STEPS = 16;

/**
 * Cuts long left spines, such as `a + b + c + ...`, into sequences of short ones, in place. After this, both
 * our own passes and a JavaScript engine's parser can recurse over the tree.
 */
export function cutSpines(chunk: Chunk): void {
  const pending: Node[] = [chunk.main];
  const push = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isLong(node)) cut(node as Expression);
    forEachChild(node, push);
  }
}

function leftOf(node: Node): Expression | undefined {
  switch (node.kind) {
    case "Binary":
    case "Logical":
      return node.left;
    case "Index":
      return node.object;
    case "Call":
      return node.callee;
    case "Operation":
      return node.operands[0];
    case "Conditional":
      return node.test;
    default:
      return undefined;
  }
}

function replaceLeft(node: Expression, left: Expression): void {
  if (node.kind === "Binary" || node.kind === "Logical") node.left = left;
  else if (node.kind === "Index") node.object = left;
  else if (node.kind === "Call") node.callee = left;
  else if (node.kind === "Operation") node.operands[0] = left;
  else if (node.kind === "Conditional") node.test = left;
}

function isLong(node: Node): boolean {
  let left = leftOf(node);
  for (let depth = 0; left !== undefined && depth < LONGEST_SPINE; depth++) left = leftOf(left);
  return left !== undefined;
}

/** The top node keeps its identity and kind, since it may be a call statement or an assignment's target. */
function cut(top: Expression): void {
  const steps: Sequence["steps"] = [];
  const result = leftOf(top)!;
  let depth = 0;
  for (let node = result, left = leftOf(node); left !== undefined; node = left, left = leftOf(node)) {
    if (++depth % (LONGEST_SPINE / 2) !== 0 || leftOf(left) === undefined) continue;
    const variable: Variable = { name: "partial", attribute: undefined, start: left.start, end: left.end };
    steps.push({ variable, value: left });
    replaceLeft(node, { kind: "Local", variable, start: left.start, end: left.end, line: left.line });
  }
  const { start, end, line } = result;
  const sequence: Sequence = {
    kind: "Sequence",
    steps: grouped(steps.toReversed()),
    result,
    start,
    end,
    line,
  };
  replaceLeft(top, sequence);
}

/**
 * Each step reads only the one before it, so a run of them is a scope of its own, whose names the next run takes.
 * V8's time to compile a generator grows with its variables times its yields.
 */
function grouped(steps: Sequence["steps"]): Sequence["steps"] {
  if (steps.length <= MOST_STEPS) return steps;
  const groups: Sequence["steps"] = [];
  for (let first = 0; first < steps.length; first += MOST_STEPS) {
    const run = steps.slice(first, first + MOST_STEPS);
    const { variable, value: result } = run.pop()!;
    const { start, end, line } = result;
    const value: Expression =
      run.length > 0 ? { kind: "Sequence", steps: run, result, start, end, line } : result;
    groups.push({ variable, value });
  }
  return grouped(groups);
}
