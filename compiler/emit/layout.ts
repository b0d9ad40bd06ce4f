import { GENERATOR, type Generator, type State } from "astring";
import type { Expression, Node } from "estree";
import { quote } from "./quote.js";

const longestInlineList = 12;

function printNode(generator: Generator, node: Node, state: State): void {
  (generator[node.type] as (node: Node, state: State) => void).call(generator, node, state);
}

function printList(generator: Generator, nodes: Node[], state: State): void {
  for (let index = 0; index < nodes.length; index++) {
    if (index > 0) state.write(", ");
    printNode(generator, nodes[index], state);
  }
}

/** For places where a comma expression needs no parentheses of its own. */
function printBare(generator: Generator, node: Expression, state: State): void {
  if (node.type === "SequenceExpression") printList(generator, node.expressions, state);
  else printNode(generator, node, state);
}

function printRows(generator: Generator, nodes: Node[], perRow: number, state: State): void {
  const indent = state.indent.repeat(state.indentLevel++);
  for (let index = 0; index < nodes.length; index += perRow) {
    state.write(`${index === 0 ? "" : ","}\n${indent}${state.indent}`);
    printList(generator, nodes.slice(index, index + perRow), state);
  }
  state.indentLevel--;
  state.write(`\n${indent}`);
}

function isFunction(node: Node): boolean {
  return node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression";
}

function isPlainValue(node: Node): boolean {
  return node.type === "Literal" || node.type === "Identifier" || node.type === "UnaryExpression";
}

/** astring's printer, with safe strings, fewer parentheses, small objects on one line and long lists on many. */
export const layout: Generator = {
  ...GENERATOR,

  Literal(node, state): void {
    const { value } = node;
    if (typeof value === "string") state.write(quote(value));
    else if (typeof value === "number") state.write(String(value));
    else GENERATOR.Literal.call(this, node, state);
  },

  ObjectExpression({ properties }, state): void {
    if (properties.length === 0) return state.write("{}");
    const isSmall =
      properties.length <= longestInlineList &&
      !properties.some((property) => property.type === "Property" && isFunction(property.value));
    state.write(isSmall ? "{ " : "{");
    if (isSmall) printList(this, properties, state);
    else printRows(this, properties, 1, state);
    state.write(isSmall ? " }" : "}");
  },

  ArrayExpression(node, state): void {
    if (node.elements.length <= longestInlineList || node.elements.includes(null)) {
      return GENERATOR.ArrayExpression.call(this, node, state);
    }
    const elements = node.elements as Node[];
    state.write("[");
    printRows(this, elements, elements.every(isPlainValue) ? longestInlineList : 1, state);
    state.write("]");
  },

  IfStatement({ test, consequent, alternate }, state): void {
    state.write("if (");
    printBare(this, test, state);
    state.write(") ");
    // Without braces, an `if` at the end of the consequent would take the `else`.
    const mayTakeElse =
      alternate && ("consequent" in consequent || ("body" in consequent && !Array.isArray(consequent.body)));
    printNode(this, mayTakeElse ? { type: "BlockStatement", body: [consequent] } : consequent, state);
    if (!alternate) return;
    state.write(" else ");
    printNode(this, alternate, state);
  },

  WhileStatement({ test, body }, state): void {
    state.write("while (");
    printBare(this, test, state);
    state.write(") ");
    printNode(this, body, state);
  },

  ReturnStatement({ argument }, state): void {
    state.write(argument ? "return " : "return");
    if (argument) printBare(this, argument, state);
    state.write(";");
  },
};
