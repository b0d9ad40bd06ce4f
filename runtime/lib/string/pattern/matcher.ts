import { libraryError } from "../../../core/operations/arguments.js";
import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { Kind, type Item } from "./parse.js";

/** A backtracking matcher. It runs every pattern, and counts its work against the limits. */

export const NO_MATCH = -1;
/** Lua refuses to have more choices and captures pending than this. */
export const MAX_DEPTH = 200;

/** By capture. A match never calls Lua, so one pair serves all. A pattern has no branches, so none needs undoing. */
const starts: number[] = [0];
const ends: number[] = [0];
const POSITION = -1;

/** The end of the match of `items`, from `index` on, that starts at `at`. */
export function matchItems(
  site: Site,
  items: Item[],
  index: number,
  subject: string,
  at: number,
  depth: number,
): number {
  const length = subject.length;
  for (; depth < MAX_DEPTH; index++) {
    if (index === items.length) return at;
    spend(1);
    const { kind, set, capture, text } = items[index];
    if (kind <= Kind.Fewest) {
      if (at === length || set[subject.charCodeAt(at)] === 0) {
        if (kind === Kind.One || kind === Kind.AtLeastOne) return NO_MATCH;
      } else if (kind === Kind.One) at++;
      else if (kind === Kind.Fewest) {
        for (; ; at++) {
          const end = matchItems(site, items, index + 1, subject, at, depth + 1);
          if (end !== NO_MATCH || at === length || set[subject.charCodeAt(at)] === 0) return end;
        }
      } else {
        let stop = at + 1;
        if (kind !== Kind.Optional) while (stop < length && set[subject.charCodeAt(stop)] === 1) stop++;
        spend((stop - at) >> 2);
        for (; stop > at; stop--) {
          const end = matchItems(site, items, index + 1, subject, stop, depth + 1);
          if (end !== NO_MATCH) return end;
        }
        if (kind === Kind.AtLeastOne) return NO_MATCH;
      }
    } else if (kind <= Kind.Position) {
      depth++;
      if (kind !== Kind.Close) starts[capture] = at;
      ends[capture] = kind === Kind.Position ? POSITION : at;
    } else if (kind === Kind.Frontier) {
      const before = at > 0 ? subject.charCodeAt(at - 1) : 0;
      if (set[before] >= set[at < length ? subject.charCodeAt(at) : 0]) return NO_MATCH;
    } else if (kind === Kind.End) return at === length ? at : NO_MATCH;
    else if (kind === Kind.Malformed) libraryError(site, text);
    else {
      at = kind === Kind.Balanced ? skipBalanced(text, subject, at) : skipRepeat(capture, subject, at);
      if (at === NO_MATCH) return at;
    }
  }
  libraryError(site, "pattern too complex");
}

function skipBalanced(pair: string, subject: string, start: number): number {
  const open = pair.charCodeAt(0);
  const close = pair.charCodeAt(1);
  if (start === subject.length || subject.charCodeAt(start) !== open) return NO_MATCH;
  let at = start + 1;
  let level = 1;
  while (level > 0 && at < subject.length) {
    const code = subject.charCodeAt(at++);
    if (code === close) level--;
    else if (code === open) level++;
  }
  spend((at - start) >> 2);
  return level === 0 ? at : NO_MATCH;
}

function skipRepeat(capture: number, subject: string, at: number): number {
  if (ends[capture] === POSITION) return NO_MATCH;
  const text = subject.slice(starts[capture], ends[capture]);
  spend(text.length >> 2);
  return subject.startsWith(text, at) ? at + text.length : NO_MATCH;
}

/** A capture of the latest match. */
export function captured(subject: string, capture: number): Value {
  return ends[capture] === POSITION ? starts[capture] + 1 : subject.slice(starts[capture], ends[capture]);
}
