/** Patterns as trees. A node's meaning never changes, so patterns share their parts. */
import { raise } from "../../core/calls/errors.js";
import { allocate, spend } from "../../core/model/meter.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { ALL_BYTES, NO_SYMBOLS, oneByte, type Symbols } from "./symbols.js";

/** It may succeed without consuming anything. */
export const MAY_BE_EMPTY = 1;
export const NEVER_FAILS = 2;
export const HAS_CAPTURES = 4;
/** It holds a match-time capture, so even an attempt that fails can be observed. */
export const CALLS_BACK = 8;
/** It refers to a rule that no grammar has supplied yet. */
export const IS_OPEN = 16;
/** The traits that a node has if any of its parts has them. */
const INHERITED = HAS_CAPTURES | CALLS_BACK | IS_OPEN;

export type CaptureKind =
  | "text"
  | "position"
  | "constants"
  | "argument"
  | "group"
  | "named"
  | "back"
  | "table"
  | "fold"
  | "substitution"
  | "format"
  | "select"
  | "query"
  | "function"
  | "matchTime"
  | "decided";

export interface Capture {
  kind: CaptureKind;
  /** What the kind needs: a name, an index, a format, a table, a function, or a list of constants. */
  operand: Value | readonly Value[];
}

export interface Rule {
  name: Value;
  body: Node;
}

type Shape =
  | { kind: "literal"; text: string }
  | { kind: "set"; bytes: Symbols }
  | { kind: "skip"; count: number }
  | { kind: "sequence" | "choice"; parts: Node[] }
  | { kind: "repeat"; body: Node; most: number }
  | { kind: "and" | "not"; body: Node }
  | { kind: "behind"; body: Node; length: number }
  | { kind: "capture"; body: Node; capture: Capture }
  | { kind: "reference"; name: Value }
  | { kind: "call"; rule: Rule };

/** With which next symbols a node may succeed. See lookahead.ts, which fills it in. */
export interface Start {
  consuming: Symbols;
  passing: Symbols;
}

export type Node = Shape & {
  traits: number;
  /** The count of nodes if nothing were shared. A call counts as one. */
  size: number;
  start: Start | undefined;
};

export type NodeOf<Kind> = Node & { kind: Kind };

const LARGEST_SIZE = 1 << 22;
const NODE_BYTES = 128;

function checkSize(size: number): void {
  if (size > LARGEST_SIZE) raise("not enough memory");
}

function node(shape: Shape, traits: number, size = 1): Node {
  checkSize(size);
  allocate(NODE_BYTES);
  const made = shape as Node;
  made.traits = traits;
  made.size = size;
  made.start = undefined;
  return made;
}

export const EMPTY: Node = {
  kind: "literal",
  text: "",
  traits: MAY_BE_EMPTY | NEVER_FAILS,
  size: 1,
  start: undefined,
};
export const FAILURE: Node = { kind: "set", bytes: NO_SYMBOLS, traits: 0, size: 1, start: undefined };

export function set(bytes: Symbols): Node {
  return node({ kind: "set", bytes }, 0);
}

export function literal(text: string): Node {
  if (text.length > 1) return node({ kind: "literal", text }, 0);
  return text === "" ? EMPTY : set(oneByte(text.charCodeAt(0)));
}

/** No string is longer. */
const LONGEST_SKIP = 2 ** 30;

/** Exactly `count` bytes; or if it is negative, the test that there are fewer than so many left. */
export function skip(count: number): Node {
  if (count < 0) return predicate("not", skip(-count));
  if (count > 1) return node({ kind: "skip", count: Math.min(count, LONGEST_SKIP) }, 0);
  return count === 0 ? EMPTY : set(ALL_BYTES);
}

function list(kind: "sequence" | "choice", parts: Node[]): Node {
  let some = 0;
  let every = MAY_BE_EMPTY | NEVER_FAILS;
  let size = 1;
  for (const part of parts) {
    some |= part.traits;
    every &= part.traits;
    size += part.size;
  }
  return node({ kind, parts }, kind === "choice" ? some : every | (some & INHERITED), size);
}

export function sequence(first: Node, second: Node): Node {
  if (first === FAILURE || second === EMPTY) return first;
  return first === EMPTY ? second : list("sequence", [first, second]);
}

export function choice(first: Node, second: Node): Node {
  if (first.traits & NEVER_FAILS || second === FAILURE) return first;
  if (first === FAILURE) return second;
  if (first.kind === "set" && second.kind === "set") return set(first.bytes | second.bytes);
  return list("choice", [first, second]);
}

export function difference(kept: Node, excluded: Node): Node {
  if (kept.kind === "set" && excluded.kind === "set") return set(kept.bytes & ~excluded.bytes);
  return list("sequence", [predicate("not", excluded), kept]);
}

export function exactly(body: Node, count: number): Node {
  if (count < 2) return count === 0 ? EMPTY : body;
  checkSize(count * body.size);
  allocate(8 * count);
  return list("sequence", new Array<Node>(count).fill(body));
}

/** Up to `most` times. Where that is infinite, the caller has seen to it that `body` consumes something. */
export function repeat(body: Node, most: number): Node {
  if (most === 1) return choice(body, EMPTY);
  const copies = most === Infinity ? 1 : most;
  return node(
    { kind: "repeat", body, most },
    body.traits | MAY_BE_EMPTY | NEVER_FAILS,
    1 + copies * body.size,
  );
}

export function predicate(kind: "and" | "not", body: Node): Node {
  const kept = kind === "and" ? INHERITED | NEVER_FAILS : INHERITED;
  return node({ kind, body }, (body.traits & kept) | MAY_BE_EMPTY, 1 + body.size);
}

export function behind(body: Node, length: number): Node {
  return node({ kind: "behind", body, length }, (body.traits & INHERITED) | MAY_BE_EMPTY, 1 + body.size);
}

export function capture(body: Node, kind: CaptureKind, operand?: Capture["operand"]): Node {
  const traits = kind === "matchTime" ? (body.traits & ~NEVER_FAILS) | CALLS_BACK : body.traits;
  return node({ kind: "capture", body, capture: { kind, operand } }, traits | HAS_CAPTURES, 1 + body.size);
}

export function matchTime(body: Node, decide: LuaFunction): Node {
  return capture(body, "matchTime", decide);
}

export function reference(name: Value): Node {
  return node({ kind: "reference", name }, IS_OPEN);
}

/** `traits` are those that the rule's body has, or will have. */
export function call(rule: Rule, traits: number): Node {
  return node({ kind: "call", rule }, traits);
}

/** The parts of a sequence or a choice, with those of any of its own kind in their place. A loop may have built it thousands deep. */
export function partsOf(whole: NodeOf<"sequence" | "choice">): Node[] {
  const parts: Node[] = [];
  const waiting: Node[] = [whole];
  for (let next; (next = waiting.pop()) !== undefined;) {
    spend(1);
    if (next.kind !== whole.kind) parts.push(next);
    else for (let index = next.parts.length - 1; index >= 0; index--) waiting.push(next.parts[index]);
  }
  return parts;
}

/** How many bytes every match of `whole` takes, or NaN if that varies. */
export function fixedLength(whole: Node, entered: Set<Rule> = new Set()): number {
  spend(1);
  switch (whole.kind) {
    case "literal":
      return whole.text.length;
    case "set":
      return whole === FAILURE ? 0 : 1;
    case "skip":
      return whole.count;
    case "sequence":
    case "choice": {
      const join = whole.kind === "sequence" ? add : agree;
      const [first, ...rest] = partsOf(whole);
      return rest.reduce(
        (length, part) => (length >= 0 ? join(length, fixedLength(part, entered)) : NaN),
        fixedLength(first, entered),
      );
    }
    case "and":
    case "not":
    case "behind":
      return 0;
    case "capture":
      return whole.capture.kind === "matchTime" ? NaN : fixedLength(whole.body, entered);
    case "call": {
      if (entered.has(whole.rule)) return NaN;
      const length = fixedLength(whole.rule.body, entered.add(whole.rule));
      entered.delete(whole.rule);
      return length;
    }
    default:
      return NaN;
  }
}

function add(first: number, second: number): number {
  return first + second;
}

function agree(first: number, second: number): number {
  return first === second ? first : NaN;
}
