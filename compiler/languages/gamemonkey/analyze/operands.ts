import type { Expression } from "../syntax/nodes.js";

/** The expressions directly inside one, in the order of evaluation. A function's body is not among them. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case "Field":
      return [node.object];
    case "Index":
      return [node.object, node.key];
    case "Call":
      return [...(node.receiver ? [node.receiver] : []), node.callee, ...node.arguments];
    case "Table":
      return node.fields.map(({ value }) => value);
    case "Unary":
      return [node.operand];
    case "Step":
      return [node.source];
    case "Binary":
    case "Logical":
      return [node.left, node.right];
    case "Chain":
      return node.links;
    default:
      return [];
  }
}

/** Whether evaluating the node can change something that another operand reads. */
export function hasEffects(node: Expression): boolean {
  return node.kind === "Call" || node.kind === "Step" || operandsOf(node).some(hasEffects);
}
