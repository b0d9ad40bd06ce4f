import type { Control, Jump } from "../syntax/nodes.js";
import type { Problem } from "../syntax/reporter.js";

export interface ControlVisitor<Expression, Statement> {
  expression(node: Expression | undefined): void;
  block(body: Statement[] | undefined, enclosing?: "loop"): void;
  jump(node: Jump): void;
}

/** Visits the parts of a statement in the order in which they first run. */
export function visitControl<Expression, Statement>(
  node: Control<Expression, Statement>,
  visitor: ControlVisitor<Expression, Statement>,
): void {
  switch (node.kind) {
    case "If":
      for (const { condition, body } of node.clauses) {
        visitor.expression(condition);
        visitor.block(body);
      }
      return visitor.block(node.otherwise);
    case "Loop":
      if (node.testsFirst) visitor.expression(node.condition);
      visitor.block(node.body, "loop");
      if (!node.testsFirst) visitor.expression(node.condition);
      return visitor.block(node.step);
    case "Return":
      return visitor.expression(node.value);
    default:
      return visitor.jump(node);
  }
}

export function strayJump({ kind }: Jump, loop = "a loop"): Problem {
  return { code: "break-outside-loop", message: `this '${kind.toLowerCase()}' is not inside ${loop}` };
}
