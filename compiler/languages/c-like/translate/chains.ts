import { place, variable } from "../../../tree-builders.js";
import type { Expression, Located, Variable } from "../../../tree.js";
import type { Chain } from "../syntax/chains.js";

/** While a link is translated, `frame.previous` holds the value of the one before it. */
export function chain<Node extends Located>(
  node: Chain<Node>,
  frame: { previous: Variable | undefined },
  translate: (link: Node) => Expression,
): Expression {
  const outer = frame.previous;
  const steps = node.links.map((link) => ({
    value: translate(link),
    variable: (frame.previous = variable("link", link)),
  }));
  frame.previous = outer;
  return { kind: "Sequence", result: steps.pop()!.value, steps, ...place(node) };
}
