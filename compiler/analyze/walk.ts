import { spend } from "../../runtime/core/model/meter.js";
import type { Expression, Statement } from "../tree.js";

export type Node = Expression | Statement;

/** Visits the direct children of `node` in the order in which they are written. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // The limits of a script that calls `load` may end any pass here.
  spend(1);
  const each = (children: readonly (Node | undefined)[]): void => {
    for (const child of children) if (child !== undefined) visit(child);
  };
  switch (node.kind) {
    case "Index":
      return each([node.object, node.key]);
    case "Call":
      visit(node.callee);
      return each(node.arguments);
    case "Function":
    case "Do":
      return each(node.body);
    case "Table":
      for (const { key, value } of node.fields) {
        if (key !== undefined) visit(key);
        visit(value);
      }
      return;
    case "Unary":
      return visit(node.operand);
    case "Binary":
    case "Logical":
      return each([node.left, node.right]);
    case "Parenthesized":
    case "ExpressionStatement":
      return visit(node.expression);
    case "Conditional":
      return each([node.test, node.consequent, node.alternate]);
    case "Sequence":
      return each([...node.steps.map((step) => step.value), node.result]);
    case "Operation":
      return each(node.operands);
    case "LocalDeclaration":
    case "Return":
      return each(node.values);
    case "LocalFunction":
      return visit(node.value);
    case "Assignment":
      return each([...node.targets, ...node.values]);
    case "If":
      for (const { condition, body } of node.clauses) each([condition, ...body]);
      return each(node.otherwise ?? []);
    case "While":
      return each([node.condition, ...node.body]);
    case "Repeat":
      return each([...node.body, node.condition]);
    case "NumericFor":
      return each([node.initial, node.limit, node.step, ...node.body]);
    case "GenericFor":
      return each([...node.values, ...node.body]);
    default:
  }
}

/** The last line on which a part of `node` stands, not counting the `end` of a statement. */
export function lastLineOf(node: Node): number {
  if (node.kind === "Function") return node.lastLine;
  let line = node.line;
  forEachChild(node, (child) => (line = Math.max(line, lastLineOf(child))));
  return line;
}

/** Whether the expression gives all of its values at the end of a list. */
export function isMultiple(node: Expression): boolean {
  return (
    node.kind === "Call" || node.kind === "Varargs" || (node.kind === "Sequence" && isMultiple(node.result))
  );
}
