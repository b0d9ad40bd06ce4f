import { argumentError, checkIndex, checkString, libraryError } from "../core/operations/arguments.js";
import { allocate, chargePieces, spend } from "../core/model/meter.js";
import { isSafeInteger } from "../core/numbers/numbers.js";
import { noResults, reserveResults, results } from "../core/calls/results.js";
import type { Site } from "../core/model/sites.js";
import type { Library } from "../core/model/state.js";
import { isTruthy, type Result, type Value } from "../core/model/values.js";
import { installModule } from "./install.js";
import { checkPosition } from "./string-positions.js";

const INVALID = -1;
export const INVALID_CODE = "invalid UTF-8 code";
const OUT_OF_BOUNDS = "out of bounds";

/** The length of the shortest encoding, which is the only valid one. */
function encodedLength(code: number): number {
  return code < 0x80 ? 1 : Math.ceil((31 - Math.clz32(code)) / 5);
}

export function isContinuation(text: string, at: number): boolean {
  return at < text.length && (text.charCodeAt(at) & 0xc0) === 0x80;
}

/** Unless `lax`, surrogates and values past Unicode are invalid. */
function decode(text: string, at: number, lax: Value): number {
  const lead = text.charCodeAt(at);
  if (lead < 0x80) return lead;
  const length = Math.clz32(~(lead << 24));
  if (length < 2 || length > 6) return INVALID;
  let code = lead & (0x7f >> length);
  for (let index = at + 1; index < at + length; index++) {
    if (!isContinuation(text, index)) return INVALID;
    code = (code << 6) | (text.charCodeAt(index) & 0x3f);
  }
  const isUnicode = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return encodedLength(code) === length && (isUnicode || isTruthy(lax)) ? code : INVALID;
}

function char(site: Site, ...codes: Value[]): string {
  allocate(codes.length * 4);
  chargePieces(codes.length);
  let text = "";
  for (let index = 0; index < codes.length; index++) {
    const code = checkIndex(site, codes[index], index + 1, "utf8.char");
    if (code < 0 || code > 0x7fffffff) argumentError(site, index + 1, "utf8.char", "value out of range");
    let shift = 6 * (encodedLength(code) - 1);
    text += String.fromCharCode(shift === 0 ? code : ((0x7f80 >> (shift / 6)) & 0xff) | (code >> shift));
    while (shift > 0) text += String.fromCharCode(0x80 | ((code >> (shift -= 6)) & 0x3f));
  }
  return text;
}

function codepoint(site: Site, subject?: Value, first?: Value, last?: Value, lax?: Value): Result {
  const name = "utf8.codepoint";
  const text = checkString(site, subject, 1, name, arguments.length);
  const start = checkPosition(site, first, 2, name, text.length, 1);
  const end = checkPosition(site, last, 3, name, text.length, start);
  if (start < 1) argumentError(site, 2, name, OUT_OF_BOUNDS);
  if (end > text.length) argumentError(site, 3, name, OUT_OF_BOUNDS);
  if (!reserveResults(end - start + 1)) libraryError(site, "stack overflow (string slice too long)");
  const points: Value[] = [];
  for (let at = start - 1, code; at < end; at += encodedLength(code)) {
    if ((code = decode(text, at, lax)) === INVALID) libraryError(site, INVALID_CODE);
    points.push(code);
  }
  return results(site, points);
}

function len(site: Site, subject?: Value, first?: Value, last?: Value, lax?: Value): Result {
  const name = "utf8.len";
  const text = checkString(site, subject, 1, name, arguments.length);
  const start = checkPosition(site, first, 2, name, text.length, 1) - 1;
  const end = checkPosition(site, last, 3, name, text.length, -1);
  if (start < 0 || start > text.length) argumentError(site, 2, name, "initial position " + OUT_OF_BOUNDS);
  if (end > text.length) argumentError(site, 3, name, "final position " + OUT_OF_BOUNDS);
  spend(Math.max(end - start, 0) >> 2);
  let count = 0;
  for (let at = start, code; at < end; at += encodedLength(code), count++) {
    if ((code = decode(text, at, lax)) === INVALID) return results(site, [undefined, at + 1]);
  }
  return count;
}

function offset(site: Site, subject?: Value, nth?: Value, first?: Value): Value {
  const name = "utf8.offset";
  const text = checkString(site, subject, 1, name, arguments.length);
  const count = checkIndex(site, nth, 2, name, arguments.length);
  const start = checkPosition(site, first, 3, name, text.length, count < 0 ? text.length + 1 : 1) - 1;
  if (start < 0 || start > text.length) argumentError(site, 3, name, "position " + OUT_OF_BOUNDS);
  if (count !== 0 && isContinuation(text, start))
    libraryError(site, "initial position is a continuation byte");
  const step = count > 0 ? 1 : -1;
  // The start of the character that holds a continuation byte is one step back from it.
  const stepsBack = isContinuation(text, start) && start > 0 ? 1 : -count;
  let remaining = count > 0 ? count - 1 : stepsBack;
  let at = start;
  while (remaining > 0 && (count > 0 ? at < text.length : at > 0)) {
    at += step;
    if (at === 0 || !isContinuation(text, at)) remaining--;
  }
  spend(Math.abs(at - start) >> 2);
  return remaining > 0 ? undefined : at + 1;
}

function nextCode(site: Site, subject: Value, previous: Value, lax: boolean): Result {
  const text = checkString(site, subject, 1, "?");
  const start = isSafeInteger(previous) ? previous : 0;
  if (start < 0) return noResults(site);
  let at = start;
  while (isContinuation(text, at)) at++;
  spend((at - start) >> 2);
  if (at >= text.length) return noResults(site);
  const code = decode(text, at, lax);
  return code === INVALID ? libraryError(site, INVALID_CODE) : results(site, [at + 1, code]);
}

function nextStrictCode(site: Site, subject?: Value, previous?: Value): Result {
  return nextCode(site, subject, previous, false);
}

function nextLaxCode(site: Site, subject?: Value, previous?: Value): Result {
  return nextCode(site, subject, previous, true);
}

function codes(site: Site, subject?: Value, lax?: Value): Result {
  const text = checkString(site, subject, 1, "utf8.codes", arguments.length);
  return results(site, [isTruthy(lax) ? nextLaxCode : nextStrictCode, text, 0]);
}

export const utf8Library: Library = {
  open(state) {
    const charpattern = "[\0-\x7f\xc2-\xfd][\x80-\xbf]*";
    installModule(state, "utf8", { char, charpattern, codepoint, codes, len, offset });
  },
};
