import { withoutYield } from "../../core/calls/calls.js";
import { noResults } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { allocate, spend } from "../../core/model/meter.js";
import { firstItem, MOST_ITEMS, NO_ITEMS, outOfMemory } from "../../core/model/new-table.js";
import type { Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import type { Integer, Result, Table, Value } from "../../core/model/values.js";
import { integer, isInt32, isUnsignedLess } from "../../core/numbers/numbers.js";
import { argumentError, checkInteger, libraryError } from "../../core/operations/arguments.js";
import { equals } from "../../core/operations/comparison.js";
import { getItem } from "../../core/operations/indexing.js";
import { setItem } from "../../core/operations/storing.js";
import { noteShortened } from "../../core/tables/array-part.js";
import { ENTRY_BYTES } from "../../core/tables/table.js";
import {
  checkList,
  copy,
  isArrayList,
  lengthOf,
  offset,
  readsRaw,
  splicesItself,
  WRITABLE,
} from "./access.js";

const INSERT = "table.insert";
const REMOVE = "table.remove";
const MOVE = "table.move";
const OUT_OF_BOUNDS = "position out of bounds";
const MAX_INTEGER = 0x7fffffffffffffffn;
/** Up to this many elements, a loop moves them faster than `splice`. */
const FEW = 32;

export function insert(site: Site, list?: Value, first?: Value, second?: Value): Result {
  if (arguments.length !== 3 || !isArrayList(list) || first === undefined) {
    return insertAt(site, list, first, second, arguments.length);
  }
  allocate(ENTRY_BYTES);
  const { arr } = list;
  if (arr === NO_ITEMS) list.arr = firstItem(first);
  else if (arr.length < MOST_ITEMS) arr.push(first);
  else outOfMemory();
  return noResults(site);
}

function insertAt(site: Site, list: Value, position: Value, value: Value, given: number): Result {
  if (given === 4 && isArrayList(list) && isInt32(position) && value !== undefined) {
    const arr = list.arr;
    const moved = arr.length - position;
    if (position > 0 && moved === 0) return insert(site, list, value);
    if (position > 0 && moved > 0 && readsRaw(list, position, arr.length - 1)) {
      if (arr.length >= MOST_ITEMS) outOfMemory();
      allocate(ENTRY_BYTES);
      spend(moved >> 3);
      if (moved > FEW) arr.splice(position, 0, value);
      else {
        for (let index = arr.length; index > position; index--) arr[index] = arr[index - 1];
        arr[position] = value;
      }
      return noResults(site);
    }
  }
  return withoutYield(site, insertSlowly, list, position, value, given);
}

function* insertSlowly(
  inner: Site,
  site: Site,
  list: Value,
  first: Value,
  second: Value,
  given: number,
): Resumable {
  checkList(site, list, 1, INSERT, given, WRITABLE);
  const size = yield* lengthOf(site, inner, list);
  const end = offset(size, 1);
  let position = end;
  if (given === 4) {
    position = checkInteger(site, first, 2, INSERT);
    if (!isUnsignedLess(offset(position, -1), end) && !current.state.dialect.lenientLibrary)
      argumentError(site, 2, INSERT, OUT_OF_BOUNDS);
    if (splicesItself(site, list, position, 0, second)) return noResults(site);
    yield* copy(inner, list, size, list, end, BigInt(end) - BigInt(position), -1);
  } else if (given !== 3) libraryError(site, "wrong number of arguments to 'insert'");
  yield setItem(inner, list, position, given === 4 ? second : first);
  return noResults(site);
}

export function remove(site: Site, list?: Value, position?: Value): Result {
  if (position !== undefined || !isArrayList(list) || list.arr.length === 1) {
    return removeAt(site, list, position, arguments.length);
  }
  const value = list.arr.pop();
  noteShortened(list.arr);
  return value;
}

function removeAt(site: Site, list: Value, position: Value, given: number): Result {
  if (isArrayList(list)) {
    const arr = list.arr;
    const last = arr.length - 1;
    const isEmpty = last === 0 && arr[0] === undefined && list.meta?.$__index === undefined;
    if (isEmpty && (position === undefined || position === 1)) {
      return current.state.dialect.lenientLibrary ? noResults(site) : undefined;
    }
    if (isInt32(position) && position > 0 && position <= last && readsRaw(list, position, last)) {
      const value = arr[position];
      spend((last - position) >> 3);
      if (last - position <= FEW) {
        for (let index = position; index < last; index++) arr[index] = arr[index + 1];
        arr.pop();
      } else if (position > 1) arr.splice(position, 1);
      else {
        // V8 shifts most arrays by moving their start rather than their elements.
        arr[1] = arr[0];
        arr.shift();
      }
      noteShortened(arr);
      return value;
    }
  }
  return withoutYield(site, removeSlowly, list, position, given);
}

function* removeSlowly(inner: Site, site: Site, list: Value, at: Value, given: number): Resumable {
  checkList(site, list, 1, REMOVE, given, WRITABLE);
  const size = yield* lengthOf(site, inner, list);
  const position = at === undefined ? size : checkInteger(site, at, 2, REMOVE);
  if (current.state.dialect.lenientLibrary && (position < 1 || position > size)) return noResults(site);
  // Lua 5.4.4 blames the first argument.
  if (position !== size && isUnsignedLess(size, offset(position, -1)))
    argumentError(site, 1, REMOVE, OUT_OF_BOUNDS);
  const value = yield getItem(inner, list, position);
  if (splicesItself(site, list, position, 1)) return value;
  if (position < size)
    yield* copy(inner, list, offset(position, 1), list, position, BigInt(size) - BigInt(position), 1);
  yield setItem(inner, list, position < size ? size : position, undefined);
  return value;
}

export function move(
  site: Site,
  source?: Value,
  start?: Value,
  end?: Value,
  to?: Value,
  other?: Value,
): Result {
  const given = arguments.length;
  const first = checkInteger(site, start, 2, MOVE, given);
  const last = checkInteger(site, end, 3, MOVE, given);
  const destination = checkInteger(site, to, 4, MOVE, given);
  const target = other ?? source;
  checkList(site, source, 1, MOVE, given, ["$__index"]);
  checkList(site, target, other === undefined ? 1 : 5, MOVE, given, ["$__newindex"]);
  if (last < first) return target;
  if (isInt32(first) && isInt32(last) && isInt32(destination) && isArrayList(source) && isArrayList(target)) {
    if (moveItems(source, first, last, target, destination)) return target;
  }
  return withoutYield(site, moveRange, source, first, last, target, destination);
}

/** False, with nothing done, unless it only overwrites and extends an array with values of an array. */
function moveItems(source: Table, first: number, last: number, target: Table, to: number): boolean {
  if (first < 1 || last >= source.arr.length || to < 1 || to > target.arr.length) return false;
  if (to + last - first >= MOST_ITEMS) outOfMemory();
  spend((last - first) >> 2);
  const items = source.arr.slice(first, last + 1);
  if (items.includes(undefined)) return false;
  allocate(Math.max(to + items.length - target.arr.length, 0) * ENTRY_BYTES);
  if (target.arr === NO_ITEMS) target.arr = NO_ITEMS.concat(items);
  else for (let index = 0; index < items.length; index++) target.arr[to + index] = items[index];
  return true;
}

function* moveRange(
  inner: Site,
  site: Site,
  source: Value,
  first: Integer,
  last: Integer,
  target: Value,
  to: Integer,
): Resumable {
  const span = BigInt(last) - BigInt(first);
  if (span >= MAX_INTEGER) argumentError(site, 3, MOVE, "too many elements to move");
  if (BigInt(to) + span > MAX_INTEGER) argumentError(site, 4, MOVE, "destination wrap around");
  const count = Number(span) + 1;
  if (to > first && to <= last && (yield equals(inner, source, target))) {
    yield* copy(inner, source, last, target, offset(to, integer(span)), count, -1);
  } else yield* copy(inner, source, first, target, to, count, 1);
  return target;
}
