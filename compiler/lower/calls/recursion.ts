import { calledName, calledVariable } from "../../analyze/call-graph.js";
import { forEachChild, type Node } from "../../analyze/walk.js";
import type { Js } from "../../estree/builders.js";
import type { Call } from "../../tree.js";
import type { Body } from "../context/body.js";
import * as js from "../../estree/builders.js";

/** The third of Node's stack that recursion may take before it moves to the heap, and the least that a call takes. */
const STACK_WORDS = 40_000;
const FRAME_WORDS = 14;

function nesting({ chunk }: Body): Js {
  return js.member(chunk.foldedHelper("current"), "nesting");
}

/** `++current.nesting, $value = call, --current.nesting, $value`. Whoever catches an error restores the count. */
export function countingDepth(body: Body, call: Js): Js {
  const result = body.scratch();
  body.countsDepth = true;
  return js.sequence(
    [js.update("++", nesting(body)), js.assign(result, call), js.update("--", nesting(body))],
    result,
  );
}

/** Whether a function that counts its depth has to go on in its twin. */
export function isTooDeep(body: Body): Js {
  const deepest = Math.floor(STACK_WORDS / (FRAME_WORDS + body.scope.weight / 8));
  return js.binary(nesting(body), ">", js.literal(deepest));
}

/** Whether a call may be a step of a deep recursion, where the host's stack may be small. */
export function isRecursive(body: Body, node: Call): boolean {
  const { isShipped, coroutines } = body.chunk.options;
  if (!isShipped || coroutines === "none" || body.suspends || body.isMain || !callsItself(body, node))
    return false;
  // A result that is made of two such calls, as Fibonacci's is, takes too long to get deep, and counting would slow it.
  const { statement } = body;
  return statement?.kind !== "Return" || countCalls(body, statement) < 2;
}

/** By its own name, or through other functions that are variables. */
function callsItself({ chunk, scope }: Body, node: Call): boolean {
  const { callee, method } = node;
  const variable = calledVariable(node);
  if (callee.kind === "Operation" && callee.operator.reads?.kind === "m")
    return variable === scope.path.at(-1);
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
