import { allocate, spend } from "../../../core/model/meter.js";
import { byteSet, type ByteSet } from "./byte-sets.js";

/** The first five are a class with its suffix: none, then those of `SUFFIXES` in order. */
export const enum Kind {
  One,
  Optional,
  Many,
  AtLeastOne,
  Fewest,
  Open,
  Close,
  Position,
  BackReference,
  Balanced,
  Frontier,
  End,
  /** Lua reads a pattern as it matches, so a fault is an error only once a match gets that far. */
  Malformed,
}

export interface Item {
  readonly kind: Kind;
  readonly set: ByteSet;
  /** From 1. */
  readonly capture: number;
  /** The two bytes of `%b`, or the message of a fault. */
  readonly text: string;
}

export interface ParsedPattern {
  readonly items: Item[];
  readonly isAnchored: boolean;
  readonly captureCount: number;
  /** The captures that are never closed. */
  readonly unfinished: number[];
}

const SUFFIXES = "?*+-";
const MAX_CAPTURES = 32;
const ITEM_BYTES = 64;

export function parsePattern(source: string): ParsedPattern {
  allocate(source.length * ITEM_BYTES);
  const items: Item[] = [];
  const isAnchored = source[0] === "^";
  const open: number[] = [];
  let captureCount = 0;
  let at = isAnchored ? 1 : 0;

  const add = (width: number, kind: Kind, capture = 0, text = "", set = "."): void => {
    spend(1);
    items.push({ kind, set: byteSet(set), capture, text });
    at += width;
  };
  const fail = (message: string): void => add(source.length, Kind.Malformed, 0, message);

  /** Reads the class that starts at `from`. */
  const addClass = (from: number, kind?: Kind): void => {
    const end = classEnd(source, from);
    if (end > source.length) {
      return fail(`malformed pattern (${source[from] === "[" ? "missing ']'" : "ends with '%'"})`);
    }
    const suffix = kind === undefined ? SUFFIXES.indexOf(source[end]) + 1 : 0;
    add(end - at + (suffix && 1), kind ?? suffix, 0, "", source.slice(from, end));
  };

  while (at < source.length) {
    const first = source[at];
    const escaped = first === "%" ? source[at + 1] : "";
    if (first === "(") {
      if (captureCount === MAX_CAPTURES) fail("too many captures");
      else if (source[at + 1] === ")") add(2, Kind.Position, ++captureCount);
      else {
        open.push(++captureCount);
        add(1, Kind.Open, captureCount);
      }
    } else if (first === ")") {
      if (open.length === 0) fail("invalid pattern capture");
      else add(1, Kind.Close, open.pop());
    } else if (first === "$" && at + 1 === source.length) add(1, Kind.End);
    else if (escaped === "b") {
      if (at + 4 > source.length) fail("malformed pattern (missing arguments to '%b')");
      else add(4, Kind.Balanced, 0, source.slice(at + 2, at + 4), literalClass(source[at + 2]));
    } else if (escaped === "f") {
      if (source[at + 2] === "[") addClass(at + 2, Kind.Frontier);
      else fail("missing '[' after '%f' in pattern");
    } else if (escaped >= "0" && escaped <= "9") {
      const capture = Number(escaped);
      if (capture === 0 || capture > captureCount || open.includes(capture)) {
        fail(`invalid capture index %${capture}`);
      } else add(2, Kind.BackReference, capture);
    } else addClass(at);
  }
  return { items, isAnchored, captureCount, unfinished: open };
}

function literalClass(byte: string): string {
  return byte === "." || byte === "%" || byte === "[" ? "%" + byte : byte;
}

/** Past the end of `source` if the class is cut short. */
function classEnd(source: string, at: number): number {
  if (source[at] !== "[") return at + (source[at] === "%" ? 2 : 1);
  at += source[at + 1] === "^" ? 2 : 1;
  do at += source[at] === "%" ? 2 : 1;
  while (at < source.length && source[at] !== "]");
  return at + 1;
}
