import { withoutYield } from "../../core/calls/calls.js";
import { reserveResults, results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { allocate, chargeIfLong, spend } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import {
  isHostObject,
  isTable,
  SUSPENDED,
  typeName,
  type Result,
  type Value,
} from "../../core/model/values.js";
import { isInt32 } from "../../core/numbers/numbers.js";
import { checkInteger, checkString, checkTable, libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { getItem } from "../../core/operations/indexing.js";
import { hasItemsInArray } from "../../core/tables/hash.js";
import { checkList, isArrayList, lengthOf, offset, READABLE, readsRaw } from "./access.js";

const CONCAT = "table.concat";
const UNPACK = "table.unpack";
/** V8 maps fresh pages for each long array, and `join` makes one of its own. */
const BLOCK = 4096;
const INTEGER_BYTES = 8;

export function concat(
  site: Site,
  list?: Value,
  separator: Value = "",
  first: Value = 1,
  last?: Value,
): Result {
  const end = last ?? (isArrayList(list) ? list.arr.length - 1 : undefined);
  const joined =
    isTable(list) &&
    list.meta?.$__len === undefined &&
    typeof separator === "string" &&
    isInt32(first) &&
    isInt32(end)
      ? join(list.arr, separator, first, end)
      : undefined;
  return joined ?? withoutYield(site, concatSlowly, list, separator, first, last, arguments.length);
}

/** Nothing unless all of the range is strings and numbers in the array. */
function join(arr: Value[], separator: string, first: number, last: number): string | undefined {
  if (first > last) return "";
  if (first < 0 || last >= arr.length) return undefined;
  spend(last - first);
  const size = textSize(arr, first, last);
  if (size < 0) {
    const pieces = arr.slice(first, last + 1).map(coerceToString);
    return pieces.includes(undefined) ? undefined : join(pieces, separator, 0, last - first);
  }
  allocate(size + (last - first) * separator.length);
  if (first === last) return "" + arr[first];
  if (last - first < BLOCK) return arr.slice(first, last + 1).join(separator);
  const blocks: string[] = [];
  for (let from = first; from <= last; from += BLOCK) {
    blocks.push(arr.slice(from, Math.min(from + BLOCK, last + 1)).join(separator));
  }
  return blocks.join(separator);
}

/** About how long the values are, or -1 unless JavaScript writes each of them as Lua does. */
function textSize(arr: Value[], first: number, last: number): number {
  let size = 0;
  for (let index = first; index <= last; index++) {
    const piece = arr[index];
    if (typeof piece === "string") size += piece.length;
    else if (isInt32(piece) && !Object.is(piece, -0)) size += INTEGER_BYTES;
    else return -1;
  }
  return size;
}

function* concatSlowly(
  inner: Site,
  site: Site,
  list: Value,
  between: Value,
  start: Value,
  end: Value,
  given: number,
): Resumable {
  checkList(site, list, 1, CONCAT, given, READABLE);
  const size = yield* lengthOf(site, inner, list);
  const separator = checkString(site, between, 2, CONCAT);
  const first = checkInteger(site, start, 3, CONCAT);
  const last = checkInteger(site, end ?? size, 4, CONCAT);
  const pieces: string[] = [];
  for (let index = first; index <= last; index = offset(index, 1)) {
    const result = getItem(inner, list, index);
    const value = (result === SUSPENDED ? yield result : result) as Value;
    const piece =
      coerceToString(value) ??
      libraryError(site, `invalid value (${typeName(value)}) at index ${index} in table for 'concat'`);
    spend(1);
    allocate(piece.length + separator.length + 8);
    pieces.push(piece);
    if (index === last) break;
  }
  return chargeIfLong(pieces.join(separator));
}

export function unpack(site: Site, list?: Value, first: Value = 1, last?: Value): Result {
  const end = last ?? (isArrayList(list) ? list.arr.length - 1 : undefined);
  if (
    isTable(list) &&
    isInt32(first) &&
    isInt32(end) &&
    first >= 0 &&
    end >= 0 &&
    hasItemsInArray(list.hash)
  ) {
    if (readsRaw(list, first, end) && reserveResults(end - first + 1)) {
      const values = list.arr.slice(first, end + 1);
      while (values.length <= end - first) values.push(undefined);
      return results(site, values);
    }
  }
  return withoutYield(site, unpackSlowly, list, first, last, arguments.length);
}

function* unpackSlowly(
  inner: Site,
  site: Site,
  list: Value,
  start: Value,
  end: Value,
  given: number,
): Resumable {
  if (current.state.dialect.rawSequences && !isHostObject(list)) checkTable(site, list, 1, UNPACK, given);
  const first = checkInteger(site, start, 2, UNPACK);
  const last = end === undefined ? yield* lengthOf(site, inner, list) : checkInteger(site, end, 3, UNPACK);
  const count = Number(BigInt(last) - BigInt(first)) + 1;
  if (!reserveResults(count)) libraryError(site, "too many results to unpack");
  const values: Value[] = [];
  while (values.length < count) {
    const value = getItem(inner, list, offset(first, values.length));
    values.push((value === SUSPENDED ? yield value : value) as Value);
  }
  return results(site, values);
}
