import type { Expression, Variable } from "../../tree.js";

/** The `<const>` variables that Lua folds away, each with Lua text for its value. They are neither locals nor upvalues. */
export type Constants = Map<Variable, string>;

/** The text of an expression that Lua computes as it compiles. */
export function constantText(node: Expression, constants: Constants): string | undefined {
  switch (node.kind) {
    case "Nil":
      return "nil";
    case "Boolean":
      return String(node.value);
    case "String":
      return `"${node.value.replace(/[^ !#-[\]-~]/g, escapeByte)}"`;
    case "Local":
      return constants.get(node.variable);
    case "Unary": {
      const operand = node.operator === "not" ? constantText(node.operand, constants) : undefined;
      return operand ? String(operand === "nil" || operand === "false") : numberText(node, constants);
    }
    default:
      return numberText(node, constants);
  }
}

function escapeByte(byte: string): string {
  return `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`;
}

const ARITHMETIC = new Set(["+", "-", "*", "/", "//", "%", "^", "&", "|", "~", "<<", ">>"]);
/** A text that doubles with each further constant must not grow for ever. */
const LONGEST_TEXT = 400;

function numberText(node: Expression, constants: Constants): string | undefined {
  switch (node.kind) {
    case "Integer":
      return node.value < 0 ? `0x${BigInt.asUintN(64, BigInt(node.value)).toString(16)}` : String(node.value);
    case "Float":
      return node.value === Infinity ? "1e999" : node.value.toExponential();
    case "Local":
      return constants.get(node.variable)?.match(/^[\d(].*/)?.[0];
    case "Unary": {
      const operand = ARITHMETIC.has(node.operator) && numberText(node.operand, constants);
      return operand ? `(${node.operator}${operand})` : undefined;
    }
    case "Binary": {
      const right = ARITHMETIC.has(node.operator) && numberText(node.right, constants);
      const mayFail = "//%".includes(node.operator) && Number(right) === 0;
      const left = right && !mayFail && numberText(node.left, constants);
      return left && left.length < LONGEST_TEXT ? `(${left} ${node.operator} ${right})` : undefined;
    }
    default:
      return undefined;
  }
}
