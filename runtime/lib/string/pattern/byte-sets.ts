import { compileInto } from "../../string-cache.js";

/** 1 at each byte that is a member. */
export type ByteSet = Uint8Array;

/** The classes of the C locale, as pairs of a first and a last byte. */
const CLASSES: Record<string, string | undefined> = {
  a: "azAZ",
  c: "\0\x1f\x7f\x7f",
  d: "09",
  g: "!~",
  l: "az",
  p: "!/:@[`{~",
  s: "\t\r  ",
  u: "AZ",
  w: "azAZ09",
  x: "afAF09",
  z: "\0\0",
};

const sets = /* @__PURE__ */ new Map<string, ByteSet>();

/** `source` is one well-formed class: a byte, `.`, `%x` or `[...]`. */
export function byteSet(source: string): ByteSet {
  return sets.get(source) ?? compileInto(sets, source, buildSet);
}

function buildSet(source: string): ByteSet {
  const set = new Uint8Array(256);
  if (source === ".") return set.fill(1);
  const isNegated = source.startsWith("[^");
  const bracket = source[0] === "[" ? 1 : 0;
  const end = source.length - bracket;
  for (let at = isNegated ? 2 : bracket; at < end; at++) {
    if (source[at] === "%") addEscape(set, source[++at]);
    else if (source[at + 1] === "-" && at + 2 < end) addRanges(set, source[at] + source[(at += 2)]);
    else set[source.charCodeAt(at)] = 1;
  }
  return isNegated ? set.map((member) => 1 - member) : set;
}

function addEscape(set: ByteSet, letter: string): void {
  const ranges = CLASSES[letter.toLowerCase()];
  if (ranges === undefined || letter >= "a") return addRanges(set, ranges ?? letter + letter);
  byteSet("%" + letter.toLowerCase()).forEach((member, code) => (set[code] |= 1 - member));
}

function addRanges(set: ByteSet, ranges: string): void {
  for (let at = 0; at < ranges.length; at += 2)
    set.fill(1, ranges.charCodeAt(at), ranges.charCodeAt(at + 1) + 1);
}
