import type { Expression, Statement } from "./nodes.js";

export type Part = Expression | Statement;

/** In the order of the source. */
function childrenOf(node: Part): (Part | undefined)[] {
  switch (node.kind) {
    case "Call":
      return [node.object, ...node.arguments];
    case "Member":
      return [node.object];
    case "Index":
      return [node.container, ...node.keys];
    case "Component":
      return [node.vector];
    case "Unary":
      return [node.operand];
    case "Binary":
      return [node.left, node.right];
    case "Create":
      return [node.name];
    case "Schedule":
      return [node.target, node.hash, ...node.arguments];
    case "Chain":
      return node.links;
    case "Assignment":
      return [node.target, node.value];
    case "Declaration":
      return [node.target, node.initial?.value];
    case "Definition":
    case "Block":
      return node.body ?? [];
    case "If":
      return [
        ...node.clauses.flatMap(({ condition, body }) => [condition, ...body]),
        ...(node.otherwise ?? []),
      ];
    case "Loop":
      return [node.initial, node.condition, node.step, ...node.body];
    case "Return":
    case "Evaluation":
    case "Destroy":
      return [node.value];
    default:
      return [];
  }
}

/** Visits each of `nodes` and what is inside it, but not the body of a function. */
export function walk(nodes: (Part | undefined)[], visit: (node: Part) => void): void {
  for (const node of nodes) {
    if (!node) continue;
    visit(node);
    if (node.kind !== "Definition") walk(childrenOf(node), visit);
  }
}

/** Whether it calls, creates or schedules. */
export function hasCalls(node: Part): boolean {
  let found = false;
  walk([node], ({ kind }) => (found ||= kind === "Call" || kind === "Create" || kind === "Schedule"));
  return found;
}
