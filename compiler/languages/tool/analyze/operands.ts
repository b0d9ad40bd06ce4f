import type { Expression } from "../syntax/nodes.js";

/** The expressions directly inside one, in the order of evaluation. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case "Index":
      return [node.object, node.key];
    case "Call":
      return [node.callee, ...node.arguments];
    case "MethodCall":
      return [node.object, ...node.arguments];
    case "ScopedCall":
    case "New":
      return node.arguments;
    case "Unary":
      return [node.operand];
    case "Binary":
    case "Logical":
      return [node.left, node.right];
    case "Conditional":
      return [node.test, node.consequent, node.alternate];
    case "Assignment":
      return node.value ? [node.target, node.value] : [node.target];
    case "Comma":
      return node.items;
    case "Chain":
      return node.links;
    default:
      return [];
  }
}
