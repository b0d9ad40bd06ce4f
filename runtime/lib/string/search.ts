import { checkString } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { allocate } from "../../core/model/meter.js";
import { isInt32 } from "../../core/numbers/numbers.js";
import { noResults, results } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { isTruthy, type LuaFunction, type Result, type Value } from "../../core/model/values.js";
import { checkStart } from "../string-positions.js";
import { indexOf } from "./pattern/index-of.js";
import { patternOf, type Captures, type Pattern } from "./pattern/pattern.js";

const ITERATOR_BYTES = 128;

function searchStart(site: Site, init: Value, name: string, length: number): number {
  if (init === undefined) return 0;
  if (isInt32(init) && init > 0 && init <= length) return init - 1;
  const from = checkStart(site, init, 3, name, length);
  return from > length && current.state.dialect.lenientLibrary ? length : from;
}

export function find(site: Site, text?: Value, sought?: Value, init?: Value, plain?: Value): Result {
  const name = "string.find";
  const subject = checkString(site, text, 1, name, arguments.length);
  const source = checkString(site, sought, 2, name, arguments.length);
  const from = searchStart(site, init, name, subject.length);
  if (from > subject.length) return undefined;
  const pattern = isTruthy(plain) ? undefined : patternOf(source);
  if (pattern === undefined || pattern.isPlain) {
    const start = indexOf(subject, source, from);
    if (start < 0) return undefined;
    return site & WANTS_ALL ? results(site, [start + 1, start + source.length]) : start + 1;
  }
  const captures = pattern.search(site, subject, from);
  if (captures === undefined) return undefined;
  if (pattern.captureCount === 0) {
    return site & WANTS_ALL ? results(site, [pattern.start + 1, pattern.end]) : pattern.start + 1;
  }
  return results(site, pattern.collect(site, subject, captures, [pattern.start + 1, pattern.end]));
}

export function match(site: Site, text?: Value, sought?: Value, init?: Value): Result {
  const name = "string.match";
  const subject = checkString(site, text, 1, name, arguments.length);
  const pattern = patternOf(checkString(site, sought, 2, name, arguments.length));
  const from = searchStart(site, init, name, subject.length);
  const captures = from > subject.length ? undefined : pattern.search(site, subject, from);
  return captures && matchResults(site, pattern, subject, captures);
}

export function gmatch(site: Site, text?: Value, sought?: Value, init?: Value): LuaFunction {
  const name = "string.gmatch";
  const subject = checkString(site, text, 1, name, arguments.length);
  const source = checkString(site, sought, 2, name, arguments.length);
  // An anchor would stop the iteration, so here `^` is an ordinary byte.
  const pattern = patternOf(source[0] === "^" ? "%" + source : source);
  const from = checkStart(site, init, 3, name, subject.length);
  allocate(ITERATOR_BYTES);
  let start = -1;
  let end = -1;
  return (step) => {
    if (from > subject.length) return noResults(step);
    const captures =
      end < 0 ? pattern.search(step, subject, from) : pattern.searchAfter(step, subject, start, end);
    if (captures === undefined) return noResults(step);
    start = pattern.start;
    end = pattern.end;
    return matchResults(step, pattern, subject, captures);
  };
}

function matchResults(site: Site, pattern: Pattern, subject: string, captures: Captures): Result {
  if (pattern.captureCount === 2) {
    return results(site, [
      pattern.capture(site, subject, captures, 1),
      pattern.capture(site, subject, captures, 2),
    ]);
  }
  return pattern.captureCount > 1
    ? results(site, pattern.collect(site, subject, captures, []))
    : pattern.capture(site, subject, captures, 1);
}
