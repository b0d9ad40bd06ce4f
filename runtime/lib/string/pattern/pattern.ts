import { current } from "../../../core/model/current.js";
import { meter, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { libraryError } from "../../../core/operations/arguments.js";
import { detached } from "../../../platform/own-slice.js";
import { compileInto } from "../../string-cache.js";
import { sliceOf } from "../../string-positions.js";
import type { ByteSet } from "./byte-sets.js";
import { indexOf } from "./index-of.js";
import { captured, matchItems, NO_MATCH } from "./matcher.js";
import { Kind, parsePattern, type Item, type ParsedPattern } from "./parse.js";
import { toRegExp } from "./regexp.js";

/** Captures by their number, from 1. One that is never closed is nil. */
export type Captures = readonly Value[];

const NO_CAPTURES: Captures = [undefined];
/** Making a RegExp costs about as much as matching this many bytes without one. */
const WARM_UP = 4096;

const patterns = /* @__PURE__ */ new Map<string, Pattern>();

export function patternOf(source: string): Pattern {
  return patterns.get(source) ?? compileInto(patterns, source, makePattern);
}

function makePattern(source: string): Pattern {
  return new Pattern(source);
}

export class Pattern {
  readonly parsed: ParsedPattern;
  readonly captureCount: number;
  /** Whether it has no special bytes, so that `find` looks for it as it is. */
  readonly isPlain: boolean;
  /** The offsets of the latest match. Read them before any other Lua code runs. */
  start = 0;
  end = 0;
  #regExp: RegExp | undefined = undefined;
  #untilRegExp = WARM_UP;
  /** The length of every match, or -1 if it varies. */
  readonly #width: number;
  /** Its text, if it matches only that. */
  readonly #literal: string | undefined;
  /** The only item, if it is a class that needs no backtracking. */
  readonly #run: Item | undefined;
  /** What every match starts with, if that is known. */
  readonly #firstBytes: ByteSet | undefined;
  readonly #startsWithPosition: boolean;
  readonly #endsWithPosition: boolean;

  constructor(source: string) {
    const { items, captureCount } = (this.parsed = parsePattern(source));
    this.captureCount = captureCount;
    this.isPlain = !/[$%(*+.?[^-]/.test(source);
    this.#width = items.every((item) => item.kind === Kind.One) ? items.length : -1;
    this.#literal = this.isPlain && this.#width >= 0 ? source : undefined;
    const only = items[captureCount];
    const isAlone =
      captureCount === 0
        ? items.length === 1
        : items.length === 3 && captureCount === 1 && items[2].kind === Kind.Close;
    this.#run = isAlone && only.kind < Kind.Fewest && only.kind !== Kind.Optional ? only : undefined;
    const head = items.find(({ kind }) => kind < Kind.Open || kind > Kind.Position);
    const isCertain =
      head?.kind === Kind.One || head?.kind === Kind.AtLeastOne || head?.kind === Kind.Balanced;
    this.#firstBytes = isCertain ? head.set : undefined;
    this.#startsWithPosition = items[0]?.kind === Kind.Position;
    this.#endsWithPosition = items.at(-1)?.kind === Kind.Position;
  }

  /** Finds the first match that starts at `from` or later, which is at most the subject's length. */
  search(site: Site, subject: string, from: number): Captures | undefined {
    if (this.#literal !== undefined) {
      this.start = indexOf(subject, this.#literal, from);
      this.end = this.start + this.#width;
      return this.start < 0 ? undefined : NO_CAPTURES;
    }
    if (this.#run !== undefined) return this.#searchRun(this.#run, subject, from);
    const regExp = this.#regExp;
    if (regExp === undefined || meter.limited) return this.#backtrack(site, subject, from);
    regExp.lastIndex = from;
    if (this.captureCount === 0 && (this.#width >= 0 || this.parsed.isAnchored)) {
      // Unlike `exec`, `test` allocates nothing.
      if (!regExp.test(subject)) return undefined;
      this.end = regExp.lastIndex;
      this.start = this.#width >= 0 ? this.end - this.#width : from;
      return NO_CAPTURES;
    }
    const match = regExp.exec(subject);
    if (match === null) return undefined;
    this.start = match.index;
    this.end = regExp.lastIndex;
    if (this.#startsWithPosition) (match as Value[])[1] = this.start + 1;
    if (this.#endsWithPosition) (match as Value[])[this.captureCount] = this.end + 1;
    return match;
  }

  /** `search` for the match after one from `start` to `end`. An empty match at `end` seldom counts. */
  searchAfter(site: Site, subject: string, start: number, end: number): Captures | undefined {
    const captures = this.search(site, subject, end);
    if (captures === undefined || this.end !== end) return captures;
    if (start < end && current.state.dialect.matchesEmptyAfterMatch) return captures;
    return end < subject.length ? this.search(site, subject, end + 1) : undefined;
  }

  /** Entering a RegExp takes longer than walking over a word. */
  #searchRun({ kind, set }: Item, subject: string, from: number): Captures | undefined {
    const length = subject.length;
    let start = from;
    if (kind !== Kind.Many && !this.parsed.isAnchored) {
      while (start < length && set[subject.charCodeAt(start)] === 0) start++;
    }
    let end = start;
    const last = kind === Kind.One && start < length ? start + 1 : length;
    while (end < last && set[subject.charCodeAt(end)] === 1) end++;
    spend(1 + ((end - from) >> 2));
    if (end === start && kind !== Kind.Many) return undefined;
    this.start = start;
    this.end = end;
    return this.captureCount === 0 ? NO_CAPTURES : [undefined, sliceOf(subject, start, end)];
  }

  #backtrack(site: Site, subject: string, from: number): Captures | undefined {
    // Skipping to a first byte is cheap.
    const work = 64 + ((subject.length - from) >> (this.parsed.isAnchored || this.#firstBytes ? 3 : 0));
    if (this.#untilRegExp > 0 && !meter.limited && (this.#untilRegExp -= work) <= 0) {
      this.#regExp = toRegExp(this.parsed);
      return this.search(site, subject, from);
    }
    const { items, isAnchored, unfinished } = this.parsed;
    const firstBytes = isAnchored ? undefined : this.#firstBytes;
    for (let start = from, last = isAnchored ? from : subject.length; start <= last; start++) {
      if (firstBytes !== undefined) {
        const before = start;
        while (start < last && firstBytes[subject.charCodeAt(start)] === 0) start++;
        spend((start - before) >> 2);
      }
      const end = matchItems(site, items, 0, subject, start, 0);
      if (end === NO_MATCH) continue;
      this.start = start;
      this.end = end;
      if (this.captureCount === 0) return NO_CAPTURES;
      const captures: Value[] = [undefined];
      for (let capture = 1; capture <= this.captureCount; capture++)
        captures.push(captured(subject, capture));
      for (const capture of unfinished) captures[capture] = undefined;
      return captures;
    }
    return undefined;
  }

  /** A capture of the latest match. Without any, the whole match is the first. */
  capture(site: Site, subject: string, captures: Captures, number: number): Value {
    if (number > Math.max(this.captureCount, 1)) libraryError(site, `invalid capture index %${number}`);
    const value =
      this.captureCount > 0
        ? (captures[number] ?? libraryError(site, "unfinished capture"))
        : (captures[0] ?? sliceOf(subject, this.start, this.end));
    return typeof value === "string" ? detached(value, subject.length) : value;
  }

  /** Adds the explicit captures to `values`. */
  collect(site: Site, subject: string, captures: Captures, values: Value[]): Value[] {
    for (let number = 1; number <= this.captureCount; number++) {
      values.push(this.capture(site, subject, captures, number));
    }
    return values;
  }
}
