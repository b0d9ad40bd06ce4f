import { checkIndex } from "../core/operations/arguments.js";
import type { Site } from "../core/model/sites.js";
import type { Value } from "../core/model/values.js";

/** The longest string that Lua's string functions build. */
export const MAX_SIZE = 0x7fffffff;

/** `slice` is a call, and a single byte comes from a table. */
export function sliceOf(text: string, start: number, end: number): string {
  return end === start + 1 ? text[start] : text.slice(start, end);
}

/** An optional position in a string of `length` bytes, from 1. A negative one counts from the end. */
export function checkPosition(
  site: Site,
  value: Value,
  position: number,
  name: string,
  length: number,
  fallback: number,
): number {
  const index = value === undefined ? fallback : checkIndex(site, value, position, name);
  return index >= 0 ? index : Math.max(length + index + 1, 0);
}

/** An optional position to start at, as an offset from 0. It may lie past the end. */
export function checkStart(site: Site, value: Value, position: number, name: string, length: number): number {
  return value === undefined ? 0 : Math.max(checkPosition(site, value, position, name, length, 1) - 1, 0);
}
