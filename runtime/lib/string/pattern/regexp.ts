import type { ByteSet } from "./byte-sets.js";
import { MAX_DEPTH } from "./matcher.js";
import { Kind, type Item, type ParsedPattern } from "./parse.js";

const QUANTIFIERS = ["", "?", "*", "+", "*?"];

/**
 * The RegExp that matches exactly what the pattern does, with the same captures, if there is one.
 * A position capture becomes an empty group, and only where it is the start or the end of the match.
 */
export function toRegExp({ items, isAnchored, unfinished }: ParsedPattern): RegExp | undefined {
  if (items.length >= MAX_DEPTH || unfinished.length > 0) return undefined;
  const parts = items.map((item, index) => translate(item, index, items));
  return parts.includes(undefined) ? undefined : new RegExp(parts.join(""), isAnchored ? "y" : "g");
}

function translate({ kind, set, capture }: Item, index: number, items: Item[]): string | undefined {
  if (kind <= Kind.Fewest) return classOf(set, 1) + QUANTIFIERS[kind];
  switch (kind) {
    case Kind.Open:
      return "(";
    case Kind.Close:
      return ")";
    case Kind.End:
      return "$";
    case Kind.Position:
      return index === 0 || index === items.length - 1 ? "()" : undefined;
    case Kind.BackReference:
      return capture === 1 && items[0].kind === Kind.Position ? undefined : "\\" + capture;
    case Kind.Frontier:
      // Both ends of the subject count as a zero byte.
      return set[0]
        ? `(?<=${classOf(set, 0)})(?!${classOf(set, 0)})`
        : `(?<!${classOf(set, 1)})(?=${classOf(set, 1)})`;
    default:
      return undefined;
  }
}

/** The bytes at which `set` holds `membership`. */
function classOf(set: ByteSet, membership: number): string {
  let ranges = "";
  for (let first = set.indexOf(membership), end = 0; first >= 0; first = set.indexOf(membership, end)) {
    for (end = first; set[end] === membership;) end++;
    ranges += escapeByte(first) + "-" + escapeByte(end - 1);
  }
  return `[${ranges}]`;
}

function escapeByte(code: number): string {
  return "\\x" + code.toString(16).padStart(2, "0");
}
