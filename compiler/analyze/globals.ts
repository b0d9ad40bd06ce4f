import type { Expression, GlobalReference, Index } from "../tree.js";

/** A global is a field of `_ENV`. */
export function asIndex(node: Index | GlobalReference): Index {
  if (node.kind === "Index") return node;
  const { start, end, line } = node;
  const object: Expression = { kind: "Local", variable: node.environment, start, end, line };
  return {
    kind: "Index",
    object,
    key: { kind: "String", value: node.name, start, end, line },
    start,
    end,
    line,
  };
}
