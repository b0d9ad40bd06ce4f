import { calledVariable } from "../../analyze/call-graph.js";
import { calledName } from "../../analyze/raisers.js";
import { forEachChild, type Node } from "../../analyze/walk.js";
import type { Call } from "../../tree.js";
import type { Body } from "../context/body.js";

/**
 * Whether a call may be a step of a deep recursion, where the host's stack may be small. The depth then goes as
 * `this`, which no other callee can see.
 */
export function isRecursive(body: Body, node: Call): boolean {
  const { isShipped, coroutines } = body.chunk.options;
  if (!isShipped || coroutines === "none" || body.suspends || body.isMain || !callsItself(body, node))
    return false;
  // A result that is made of two such calls, as Fibonacci's is, takes too long to get deep, and counting would slow it.
  const { statement } = body;
  return statement?.kind !== "Return" || countCalls(body, statement) < 2;
}

/** Directly, or through other functions that are variables. */
function callsItself({ chunk, scope }: Body, node: Call): boolean {
  const { callee, method } = node;
  const variable = calledVariable(node);
  if (variable !== undefined) return chunk.calls.leadsBack(variable, scope);
  const name = calledName(chunk.scopes, node);

  // `Parent.init(self)` inside `Child.init` is no recursion.
  const holder =
    !method && callee.kind === "Index" && callee.object.kind === "Local" ? callee.object : undefined;
  return name === scope.path.at(-1) && (holder === undefined || holder.variable.name === scope.path.at(-2));
}

function countCalls(body: Body, node: Node): number {
  let count = node.kind === "Call" && callsItself(body, node) ? 1 : 0;
  if (node.kind !== "Function")
    forEachChild(node, (child) => (count += count < 2 ? countCalls(body, child) : 0));
  return count;
}
