import { beforeZero } from "../../../runtime/core/model/text.js";
import { onlyDefinition, type FunctionScope } from "../../analyze/bindings.js";
import { isNumeric } from "../../analyze/type-lattice.js";
import type { Expression } from "../../tree.js";
import type { ChunkContext } from "./chunk-context.js";
import type { OperandName } from "./site-table.js";

interface Context {
  readonly chunk: ChunkContext;
  readonly scope: FunctionScope;
}

/** Lua names a constant key only where it fits the instruction. */
const LONGEST_NAMED_INDEX = 255;

/** How Lua's messages name the value of an expression: `local 'x'`, `field 'pos'` and so on. */
export function operandName(context: Context, written: Expression): OperandName {
  const node = withoutConstants(context, written);
  switch (node.kind) {
    case "String":
      return { kind: "c", name: beforeZero(node.value) };
    case "Global":
      return { kind: "g", name: node.name };
    case "Local": {
      const binding = context.chunk.scopes.bindings.get(node.variable)!;
      const definition = onlyDefinition(binding);
      if (binding.isSynthetic) return definition && operandName(context, definition);
      const isLocal = binding.owner === context.scope && node.variable !== context.chunk.tree.environment;
      return { kind: isLocal ? "l" : "u", name: node.variable.name };
    }
    case "Index": {
      const [object, key] = [node.object, withoutConstants(context, node.key)];
      const type = context.chunk.types.of(key);
      if (
        isFolded(context, key) &&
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
        ? operandName(context, node.operands[0])
        : undefined;
    case "Conditional":
      return operandName(context, node.alternate);
    case "Sequence":
      return operandName(context, node.result);
    default:
      return undefined;
  }
}

/** A `<const>` whose value Lua knows as it compiles is no variable at all, and `1 and x` is just `x`. */
function withoutConstants(context: Context, node: Expression): Expression {
  if (node.kind === "Logical") {
    const left = withoutConstants(context, node.left);
    const isFalse = left.kind === "Nil" || (left.kind === "Boolean" && !left.value);
    return isFolded(context, left) && isFalse === (node.operator === "or")
      ? withoutConstants(context, node.right)
      : node;
  }
  if (node.kind !== "Local" || node.variable.attribute !== "const") return node;
  const definition = onlyDefinition(context.chunk.scopes.bindings.get(node.variable)!);
  return definition && isFolded(context, definition) ? withoutConstants(context, definition) : node;
}

/** Whether Lua computes the expression as it compiles. */
function isFolded(context: Context, node: Expression): boolean {
  const reduced = withoutConstants(context, node);
  if (reduced !== node) return isFolded(context, reduced);
  if (node.kind === "Unary") return node.operator !== "#" && isFolded(context, node.operand);
  if (node.kind === "Binary")
    return (
      isNumeric(context.chunk.types.of(node)) && isFolded(context, node.left) && isFolded(context, node.right)
    );
  return ["Nil", "Boolean", "Integer", "Float", "String"].includes(node.kind);
}
