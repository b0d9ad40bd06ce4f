import type { Expression, Statement } from "../../../tree.js";

/** What a translation does with each part of a statement. */
export interface Rewriter {
  value(node: Expression): Expression;
  condition(node: Expression): Expression;
  block(body: Statement[]): Statement[];
}

/** Has each part of `node` translated, in place. The targets of an assignment are left to the caller. */
export function rewriteParts(node: Statement, rewriter: Rewriter): void {
  const value = (part: Expression): Expression => rewriter.value(part);
  if ("values" in node) node.values = node.values.map(value);
  if ("condition" in node) node.condition = rewriter.condition(node.condition);
  if ("body" in node) node.body = rewriter.block(node.body);
  if (node.kind === "ExpressionStatement") node.expression = value(node.expression);
  else if (node.kind === "LocalFunction") value(node.value);
  else if (node.kind === "NumericFor") {
    [node.initial, node.limit, node.step] = [
      value(node.initial),
      value(node.limit),
      node.step && value(node.step),
    ];
  } else if (node.kind === "If") {
    node.clauses = node.clauses.map((each) => ({
      condition: rewriter.condition(each.condition),
      body: rewriter.block(each.body),
    }));
    node.otherwise &&= rewriter.block(node.otherwise);
  }
}
