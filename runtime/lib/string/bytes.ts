import { reserveResults, results } from "../../core/calls/results.js";
import { allocate, chargePieces, spend } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { Result, Value } from "../../core/model/values.js";
import { isInt32 } from "../../core/numbers/numbers.js";
import { argumentError, checkIndex, checkString, libraryError } from "../../core/operations/arguments.js";
import { ownSlice } from "../../platform/own-slice.js";
import { checkPosition, checkStart, MAX_SIZE } from "../string-positions.js";
import { lowerCase, upperCase } from "./letter-case.js";

export function len(site: Site, text?: Value): number {
  return (typeof text === "string" ? text : checkString(site, text, 1, "string.len", arguments.length))
    .length;
}

export function byte(site: Site, text?: Value, first: Value = 1, last: Value = first): Result {
  return typeof text === "string" && isInt32(first) && first === last && first > 0 && first <= text.length
    ? text.charCodeAt(first - 1)
    : byteRange(site, text, first, last, arguments.length);
}

function byteRange(site: Site, subject: Value, first: Value, last: Value, given: number): Result {
  const name = "string.byte";
  const text = checkString(site, subject, 1, name, given);
  const start = checkStart(site, first, 2, name, text.length);
  const end = Math.min(checkPosition(site, last, 3, name, text.length, 1), text.length);
  if (!reserveResults(end - start)) libraryError(site, "stack overflow (string slice too long)");
  return results(site, codesOf(text, start, end));
}

/** Literals for the commonest counts, because `push` allocates twice. */
function codesOf(text: string, start: number, end: number): Value[] {
  const codeAt = (offset: number): number => text.charCodeAt(start + offset);
  if (end - start === 2) return [codeAt(0), codeAt(1)];
  if (end - start === 3) return [codeAt(0), codeAt(1), codeAt(2)];
  if (end - start === 4) return [codeAt(0), codeAt(1), codeAt(2), codeAt(3)];
  const codes: Value[] = [];
  for (let index = start; index < end; index++) codes.push(text.charCodeAt(index));
  return codes;
}

export function sub(site: Site, text?: Value, first?: Value, last: Value = -1): string {
  if (typeof text !== "string" || !isInt32(first) || !isInt32(last)) {
    return checkedSub(site, text, first, last, arguments.length);
  }
  if (first === last && first > 0 && first <= text.length) return text[first - 1];
  const start = first > 0 ? first - 1 : first;
  return ownSlice(text, start, last === -1 ? text.length : last < 0 ? last + 1 : last);
}

function checkedSub(site: Site, subject: Value, first: Value, last: Value, given: number): string {
  const name = "string.sub";
  const text = checkString(site, subject, 1, name, given);
  if (first === undefined) checkIndex(site, first, 2, name, given);
  const start = checkStart(site, first, 2, name, text.length);
  return ownSlice(text, start, checkPosition(site, last, 3, name, text.length, -1));
}

export function char(site: Site, ...codes: Value[]): string {
  const code = codes[0];
  if (codes.length === 1 && isInt32(code) && code >>> 8 === 0) return String.fromCharCode(code);
  allocate(codes.length);
  chargePieces(codes.length);
  let text = "";
  for (let index = 0; index < codes.length; index++) {
    const checked = checkIndex(site, codes[index], index + 1, "string.char");
    if (checked < 0 || checked > 255) argumentError(site, index + 1, "string.char", "value out of range");
    text += String.fromCharCode(checked);
  }
  return text;
}

function isAscii(text: string): boolean {
  if (text.length > 12) return !/[\x80-\xff]/.test(text);
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) return false;
  return true;
}

export function lower(site: Site, subject?: Value): string {
  const text = checkString(site, subject, 1, "string.lower", arguments.length);
  allocate(text.length);
  return isAscii(text) ? text.toLowerCase() : lowerCase(text);
}

export function upper(site: Site, subject?: Value): string {
  const text = checkString(site, subject, 1, "string.upper", arguments.length);
  allocate(text.length);
  if (text.length === 1)
    return text >= "a" && text <= "z" ? String.fromCharCode(text.charCodeAt(0) - 32) : text;
  return isAscii(text) ? text.toUpperCase() : upperCase(text);
}

export function rep(site: Site, subject?: Value, times?: Value, between: Value = ""): string {
  const name = "string.rep";
  const text = checkString(site, subject, 1, name, arguments.length);
  const count = checkIndex(site, times, 2, name, arguments.length);
  const separator = checkString(site, between, 3, name);
  const size = (text.length + separator.length) * count;
  if (size <= 0) return "";
  if (size > MAX_SIZE) libraryError(site, "resulting string too large");
  allocate(size);
  return separator === "" ? text.repeat(count) : (text + separator).repeat(count - 1) + text;
}

export function reverse(site: Site, subject?: Value): string {
  const text = checkString(site, subject, 1, "string.reverse", arguments.length);
  allocate(text.length);
  spend(text.length >> 2);
  let reversed = "";
  // In blocks, because a string grown byte by byte takes 32 bytes for each.
  for (let end = text.length; end > 0;) {
    const codes: number[] = [];
    while (end > 0 && codes.length < 1024) codes.push(text.charCodeAt(--end));
    reversed += String.fromCharCode(...codes);
  }
  return reversed;
}
