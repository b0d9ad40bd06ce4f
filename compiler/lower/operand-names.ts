import { onlyDefinition } from "../analyze/bindings.js";
import type { Expression } from "../tree.js";
import type { Body } from "./body.js";
import type { OperandName } from "./site-table.js";

/** Lua names a constant key only where it fits the instruction. */
const LONGEST_NAMED_INDEX = 255;

/** How Lua's messages name the value of an expression: `local 'x'`, `field 'pos'` and so on. */
export function operandName(body: Body, node: Expression): OperandName {
  switch (node.kind) {
    case "String":
      return { kind: "c", name: node.value };
    case "Global":
      return { kind: "g", name: node.name };
    case "Local": {
      const binding = body.binding(node.variable);
      const definition = onlyDefinition(binding);
      if (binding.isSynthetic) return definition && operandName(body, definition);
      // A constant of a literal value is no variable at all.
      if (node.variable.attribute === "const" && isLiteral(definition)) return operandName(body, definition);
      const isLocal = binding.owner === body.scope && node.variable !== body.chunk.tree.environment;
      return { kind: isLocal ? "l" : "u", name: node.variable.name };
    }
    case "Index": {
      const { object, key } = node;
      if (key.kind === "Integer" && key.value >= 0 && key.value <= LONGEST_NAMED_INDEX) {
        return { kind: "f", name: "integer index" };
      }
      const isGlobal = object.kind === "Local" && object.variable.name === "_ENV";
      return { kind: isGlobal ? "g" : "f", name: key.kind === "String" ? key.value : "?" };
    }
    case "Operation":
      return node.operator.result === "function" ? operandName(body, node.operands[0]) : undefined;
    case "Sequence":
      return operandName(body, node.result);
    default:
      return undefined;
  }
}

function isLiteral(node: Expression | undefined): node is Expression {
  return node !== undefined && ["Nil", "Boolean", "Integer", "Float", "String"].includes(node.kind);
}
