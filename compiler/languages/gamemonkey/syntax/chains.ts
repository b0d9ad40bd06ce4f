import { Chains } from "../../c-like/syntax/chains.js";
import type { Expression, Target } from "./nodes.js";

function leftOf(node: Expression): Expression | undefined {
  switch (node.kind) {
    case "Binary":
    case "Logical":
      return node.left;
    case "Field":
    case "Index":
      return node.object;
    case "Call":
      return node.receiver ?? node.callee;
    default:
      return undefined;
  }
}

/** A call of a field takes its `this` from the field's object. */
function takesThisFrom(node: Expression, left: Expression): boolean {
  return node.kind === "Call" && node.callee === left && left.kind === "Field";
}

export const chains = new Chains(leftOf, takesThisFrom);

/** The place that an expression names, if it names one. */
export function asTarget(node: Expression): Target | undefined {
  const last = chains.outermost(node, (link, object) => ("object" in link ? { ...link, object } : link));
  return last.kind === "Name" || last.kind === "Field" || last.kind === "Index" ? last : undefined;
}

/** A copy of a target to read from, which name resolution may bind differently. */
export function asSource(target: Target): Target {
  return target.kind === "Name" ? { ...target } : target;
}
