import { allocate } from "../../../core/model/meter.js";
import { type Facts, factsAsOf } from "../model/history.js";

const rules = {
  suffixes: { "2.5": "*?", "3.0": "*?-", "3.2": "*?-+" },
  classes: { "2.5": "acdlpsuw", "3.1": "acdlpsuwz", "3.2": "acdlpsuwxz" },
  /** A pattern without any of these is sought as plain text. */
  specials: { "2.5": /[$^*?.([%]/, "3.0": /[-$^*?.([%]/, "3.2": /[-$^*+?.([%]/ },
  /** Whether `%]` can stand inside a set. */
  escapesBracket: { "2.5": false, "4.0": true },
  /** Whether `%b()` and `%1` can have a suffix. */
  repeatsAnyItem: { "2.5": false, "3.1": true, "3.2": false },
  maximumCaptures: { "2.5": 9, "3.2": 32 },
  lastEscape: {
    "2.5": "incorrect pattern",
    "3.0": "incorrect pattern (ends with `%')",
    "4.0": "malformed pattern (ends with `%')",
  },
  openSet: {
    "2.5": "incorrect pattern",
    "3.0": "incorrect pattern (missing `]')",
    "4.0": "malformed pattern (missing `]')",
  },
  shortBalance: { "2.5": "bad balanced pattern specification", "3.1": "unbalanced pattern" },
} as const;

export type PatternRules = Facts<typeof rules>;

export function patternRules(version: string): PatternRules {
  return factsAsOf(version, rules);
}

/** One step of a pattern. A fault counts only once a match gets that far. */
export interface Item {
  kind: "set" | "open" | "close" | "copy" | "balance" | "end" | "fault";
  /** Of a set: 1 for each byte in it. */
  bytes: Uint8Array;
  /** The two ends of a balance, the digit of a copy, or the message of a fault. */
  text: string;
  suffix: string;
  /** Where the next item starts. */
  end: number;
}

const classPatterns: Record<string, RegExp> = {
  a: /[A-Za-z]/,
  // oxlint-disable-next-line no-control-regex
  c: /[\0-\x1f\x7f]/,
  d: /\d/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[\dA-Za-z]/,
  x: /[\dA-Fa-f]/,
  z: /\0/,
};

const NO_BYTES = /* @__PURE__ */ new Uint8Array(256);

function addClass(bytes: Uint8Array, letter: string, { classes }: PatternRules): void {
  const name = letter.toLowerCase();
  if (!classes.includes(name)) return void (bytes[letter.charCodeAt(0)] = 1);
  for (let code = 0; code < 256; code++) {
    if (classPatterns[name].test(String.fromCharCode(code)) === (name === letter)) bytes[code] = 1;
  }
}

/** The offset of the `]` that closes the set whose first member is at `first`, or -1. */
function closingBracket(pattern: string, first: number, { escapesBracket }: PatternRules): number {
  if (!escapesBracket) return pattern.indexOf("]", first + 1);
  for (let at = first; at < pattern.length; at += pattern[at] === "%" ? 2 : 1) {
    if (pattern[at] === "]" && at > first) return at;
  }
  return -1;
}

function addMembers(bytes: Uint8Array, members: string, known: PatternRules): void {
  for (let at = 0; at < members.length; at++) {
    if (members[at] === "%") {
      if (++at < members.length) addClass(bytes, members[at], known);
    } else if (members[at + 1] === "-" && at + 2 < members.length) {
      bytes.fill(1, members.charCodeAt(at), members.charCodeAt((at += 2)) + 1);
    } else bytes[members.charCodeAt(at)] = 1;
  }
}

function item(kind: Item["kind"], end: number, text = "", bytes: Uint8Array = NO_BYTES): Item {
  return { kind, bytes, text, suffix: "", end };
}

/** The item at `at` that matches one byte, without its suffix. */
export function readSet(pattern: string, at: number, known: PatternRules): Item {
  allocate(512);
  const bytes = new Uint8Array(256);
  const first = pattern[at];
  if (first === "%") {
    if (at + 1 === pattern.length) return item("fault", pattern.length, known.lastEscape);
    addClass(bytes, pattern[at + 1], known);
    return item("set", at + 2, "", bytes);
  }
  if (first === "[") {
    const isComplement = pattern[at + 1] === "^";
    const start = at + (isComplement ? 2 : 1);
    const close = closingBracket(pattern, start, known);
    if (close < 0) return item("fault", pattern.length, known.openSet);
    addMembers(bytes, pattern.slice(start, close), known);
    return item("set", close + 1, "", isComplement ? bytes.map((member) => 1 - member) : bytes);
  }
  if (first === ".") bytes.fill(1);
  else bytes[first.charCodeAt(0)] = 1;
  return item("set", at + 1, "", bytes);
}

function readItem(pattern: string, at: number, known: PatternRules): Item {
  const [first, second = ""] = [pattern[at], pattern[at + 1]];
  if (first === "(" || first === ")") return item(first === "(" ? "open" : "close", at + 1);
  if (first === "$" && second === "") return item("end", at + 1);
  if (first === "%" && /\d/.test(second)) return item("copy", at + 2, second);
  if (first !== "%" || second !== "b") return readSet(pattern, at, known);
  const ends = pattern.slice(at + 2, at + 4);
  return ends.length === 2
    ? item("balance", at + 4, ends)
    : item("fault", pattern.length, known.shortBalance);
}

export function parsePattern(pattern: string, known: PatternRules): Item[] {
  const items: Item[] = [];
  for (let at = 0; at < pattern.length; at = items.at(-1)!.end) {
    const next = readItem(pattern, at, known);
    const mayRepeat = next.kind === "set" || (known.repeatsAnyItem && /copy|balance/.test(next.kind));
    if (mayRepeat && next.end < pattern.length && known.suffixes.includes(pattern[next.end])) {
      next.suffix = pattern[next.end++];
    }
    items.push(next);
  }
  return items;
}
