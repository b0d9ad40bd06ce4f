import type { Located } from "../../../tree.js";
import type { Expression, Target } from "./nodes.js";

const longestLink = 16;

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

function isLong(link: Expression): boolean {
  let length = 0;
  for (let node = leftOf(link); node; node = leftOf(node)) length++;
  return length >= longestLink;
}

function previousAt({ start, end, line }: Located): Expression {
  return { kind: "Previous", start, end, line };
}

/** Builds a node on top of `left`, starting a new link when the one at hand is long. */
export function extend(left: Expression, build: (left: Expression) => Expression): Expression {
  const links = left.kind === "Chain" ? left.links : [left];
  const last = links[links.length - 1];
  let link = build(last);
  const takesThisFromLast = link.kind === "Call" && link.callee === last && last.kind === "Field";
  if (isLong(last) && !takesThisFromLast) {
    link = build(previousAt(last));
    links.push(link);
  } else {
    links[links.length - 1] = link;
  }
  return links.length === 1
    ? link
    : { kind: "Chain", links, start: left.start, end: link.end, line: link.line };
}

/** The place that an expression names, if it names one. */
export function asTarget(node: Expression): Target | undefined {
  if (node.kind === "Name" || node.kind === "Field" || node.kind === "Index") return node;
  if (node.kind !== "Chain") return undefined;
  const last = node.links[node.links.length - 1];
  if (last.kind !== "Field" && last.kind !== "Index") return undefined;
  return { ...last, object: { ...node, links: [...node.links.slice(0, -1), last.object] } };
}

/** A copy of a target to read from, which name resolution may bind differently. */
export function asSource(target: Target): Target {
  return target.kind === "Name" ? { ...target } : target;
}
