import { beforeZero } from "../../../runtime/core/model/text.js";
import { onlyDefinition } from "../../analyze/bindings.js";
import { isNumeric } from "../../analyze/type-lattice.js";
import type { Expression } from "../../tree.js";
import type { Body } from "./body.js";
import type { OperandName } from "./site-table.js";

/** Lua names a constant key only where it fits the instruction. */
const LONGEST_NAMED_INDEX = 255;

/** How Lua's messages name the value of an expression: `local 'x'`, `field 'pos'` and so on. */
export function operandName(body: Body, written: Expression): OperandName {
  const node = withoutConstants(body, written);
  switch (node.kind) {
    case "String":
      return { kind: "c", name: beforeZero(node.value) };
    case "Global":
      return { kind: "g", name: node.name };
    case "Local": {
      const binding = body.binding(node.variable);
      const definition = onlyDefinition(binding);
      if (binding.isSynthetic) return definition && operandName(body, definition);
      const isLocal = binding.owner === body.scope && node.variable !== body.chunk.tree.environment;
      return { kind: isLocal ? "l" : "u", name: node.variable.name };
    }
    case "Index": {
      const [object, key] = [node.object, withoutConstants(body, node.key)];
      const type = body.typeOf(key);
      if (
        isFolded(body, key) &&
        type.kind === "integer" &&
        type.low >= 0 &&
        type.high <= LONGEST_NAMED_INDEX
      ) {
        return { kind: "f", name: "integer index" };
      }
      const variable = object.kind === "Local" ? object.variable : undefined;
      const isGlobal = (object.kind === "Operation" ? object.operator.reads : variable)?.name === "_ENV";
      return { kind: isGlobal ? "g" : "f", name: key.kind === "String" ? beforeZero(key.value) : "?" };
    }
    case "Operation":
      if (node.operator.reads) return node.operator.reads;
      return node.operator.result === "function" || node.operator.isTransparent
        ? operandName(body, node.operands[0])
        : undefined;
    case "Conditional":
      return operandName(body, node.alternate);
    case "Sequence":
      return operandName(body, node.result);
    default:
      return undefined;
  }
}

/** A `<const>` whose value Lua knows as it compiles is no variable at all, and `1 and x` is just `x`. */
function withoutConstants(body: Body, node: Expression): Expression {
  if (node.kind === "Logical") {
    const left = withoutConstants(body, node.left);
    const isFalse = left.kind === "Nil" || (left.kind === "Boolean" && !left.value);
    return isFolded(body, left) && isFalse === (node.operator === "or")
      ? withoutConstants(body, node.right)
      : node;
  }
  if (node.kind !== "Local" || node.variable.attribute !== "const") return node;
  const definition = onlyDefinition(body.binding(node.variable));
  return definition && isFolded(body, definition) ? withoutConstants(body, definition) : node;
}

/** Whether Lua computes the expression as it compiles. */
function isFolded(body: Body, node: Expression): boolean {
  const reduced = withoutConstants(body, node);
  if (reduced !== node) return isFolded(body, reduced);
  if (node.kind === "Unary") return node.operator !== "#" && isFolded(body, node.operand);
  if (node.kind === "Binary")
    return isNumeric(body.typeOf(node)) && isFolded(body, node.left) && isFolded(body, node.right);
  return ["Nil", "Boolean", "Integer", "Float", "String"].includes(node.kind);
}
