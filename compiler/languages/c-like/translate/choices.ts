import { place } from "../../../tree-builders.js";
import type { Expression, Located, Statement } from "../../../tree.js";
import type { Clauses } from "../syntax/nodes.js";

/** An `if` statement. `test` gives `true` or `false`. */
export function choice<Condition, Body>(
  node: Located & Clauses<Condition, Body>,
  test: (condition: Condition) => Expression,
  block: (body: Body[]) => Statement[],
): Statement {
  const clauses = node.clauses.map(({ condition, body }) => ({
    condition: test(condition),
    body: block(body),
  }));
  return { kind: "If", clauses, otherwise: node.otherwise && block(node.otherwise), ...place(node) };
}
