import { withoutYield } from "../../../core/calls/calls.js";
import { noResults, reserveResults, results } from "../../../core/calls/results.js";
import { allocate, spend } from "../../../core/model/meter.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import {
  isTable,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
} from "../../../core/model/values.js";
import { coerceToNumber } from "../../../core/numbers/numbers.js";
import {
  argumentError,
  checkDouble,
  checkFunction,
  checkString,
  libraryError,
} from "../../../core/operations/arguments.js";
import { lessThan } from "../../../core/operations/comparison.js";
import { coerceToString } from "../../../core/operations/concat.js";
import { getItem, length } from "../../../core/operations/indexing.js";
import { rawGet, rawSetString } from "../../../core/tables/table.js";
import { checkCollection } from "../../../lib/dialects/tables51.js";
import { itemsOf, visitAll } from "../../../lib/dialects/visiting.js";
import { truncate } from "../../c-like/numbers.js";
import { insertAt, removeAt, sortItems } from "../lib/tables/sequences.js";

/** The size of a list is its field `n`, or what was set for it, or else the count of items before the first nil. */
const sizes = /* @__PURE__ */ new WeakMap<Table, number>();

function sizeField(table: Table): number {
  const field = rawGet(table, "n");
  return field === undefined ? -1 : truncate((coerceToNumber(field) as number | undefined) ?? -1);
}

function sizeOf(list: Value): number {
  if (!isTable(list)) return Number(length(NATIVE, list));
  let size = sizeField(list);
  if (size >= 0 || (size = sizes.get(list) ?? -1) >= 0) return size;
  for (size = 0; rawGet(list, size + 1) !== undefined;) size++;
  spend(size >> 2);
  return size;
}

function resize(list: Value, size: number): void {
  if (!isTable(list)) return;
  if (sizeField(list) >= 0) rawSetString(list, "n", size);
  else sizes.set(list, size);
}

function checkInt(site: Site, value: Value, position: number, name: string, given?: number): number {
  return truncate(checkDouble(site, value, position, name, given));
}

export function getn(site: Site, list?: Value): number {
  return sizeOf(checkCollection(site, list, "table.getn", arguments.length));
}

export function setn(site: Site, list?: Value, size?: Value): Result {
  resize(
    checkCollection(site, list, "table.setn", arguments.length),
    checkInt(site, size, 2, "table.setn", arguments.length),
  );
  return noResults(site);
}

export function insert(site: Site, list?: Value, first?: Value, second?: Value): Result {
  const size = sizeOf(checkCollection(site, list, "table.insert", arguments.length));
  const appends = arguments.length === 3;
  const position = appends ? size + 1 : checkInt(site, first, 2, "table.insert", arguments.length);
  resize(list, Math.max(size + 1, position));
  insertAt(list, position, size, appends ? first : second);
  return noResults(site);
}

export function remove(site: Site, list?: Value, at?: Value): Result {
  const size = sizeOf(checkCollection(site, list, "table.remove", arguments.length));
  const position = checkInt(site, at ?? size, 2, "table.remove");
  if (size <= 0) return noResults(site);
  resize(list, size - 1);
  return removeAt(list, position, size);
}

export function concat(
  site: Site,
  list?: Value,
  between: Value = "",
  first: Value = 1,
  last: Value = 0,
): string {
  const separator = checkString(site, between, 2, "table.concat");
  const [from, to] = [checkInt(site, first, 3, "table.concat"), checkInt(site, last, 4, "table.concat")];
  checkCollection(site, list, "table.concat", arguments.length);
  const pieces: string[] = [];
  for (let index = from, end = to || sizeOf(list); index <= end; index++, spend(1)) {
    const piece = coerceToString(getItem(NATIVE, list, index) as Value);
    pieces.push(piece ?? argumentError(site, 1, "table.concat", "table contains non-strings"));
    allocate(piece!.length + separator.length);
  }
  return pieces.join(separator);
}

export function foreachi(site: Site, list?: Value, visit?: Value): Result {
  const items = itemsOf(list, sizeOf(checkCollection(site, list, "table.foreachi", arguments.length)));
  return withoutYield(
    site,
    visitAll,
    items,
    checkFunction(site, visit, 2, "table.foreachi", arguments.length),
  );
}

export function sort(site: Site, list?: Value, order?: Value): Result {
  const size = sizeOf(checkCollection(site, list, "table.sort", arguments.length));
  const isLess =
    order === undefined ? (lessThan as LuaFunction) : checkFunction(site, order, 2, "table.sort");
  const refuse = (): never => libraryError(site, "invalid order function for sorting");
  return withoutYield(site, (inner) => sortItems(inner, list, size, isLess, refuse, noResults(site)));
}

export function unpack(site: Site, list?: Value): Result {
  const size = sizeOf(checkCollection(site, list, "unpack", arguments.length));
  if (!reserveResults(size)) libraryError(site, "stack overflow (table too big to unpack)");
  const values: Value[] = [];
  for (let index = 1; index <= size; index++) values.push(getItem(NATIVE, list, index) as Value);
  return results(site, values);
}
