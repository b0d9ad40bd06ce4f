import { current } from "../../core/model/current.js";
import { spend } from "../../core/model/meter.js";
import { MAY_SUSPEND } from "../../core/model/site-format.js";
import { directSite, NATIVE, type Site } from "../../core/model/sites.js";
import {
  isHostObject,
  isTable,
  SUSPENDED,
  type Field,
  type Integer,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
  type Values,
} from "../../core/model/values.js";
import { coerceToNumber, numberToInteger } from "../../core/numbers/numbers.js";
import { argumentTypeError, libraryError } from "../../core/operations/arguments.js";
import { add } from "../../core/operations/arithmetic.js";
import { getItem, length } from "../../core/operations/indexing.js";
import { setItem } from "../../core/operations/storing.js";
import { rawLength } from "../../core/tables/array-part.js";
import { hasItemsInArray } from "../../core/tables/hash.js";
import { metatableOf } from "../../core/tables/metatables.js";

/** A part of a library function that may call metamethods. */
export type Steps<Outcome> = Generator<Result, Outcome, Value | Values>;

export const READABLE: Field[] = ["$__index", "$__len"];
export const WRITABLE: Field[] = ["$__index", "$__newindex", "$__len"];

/** Anything with the metamethods that the function needs may stand in for a table. */
export function checkList(
  site: Site,
  list: Value,
  position: number,
  name: string,
  given: number,
  events: Field[],
): void {
  if (isTable(list) || isHostObject(list)) return;
  if (
    !current.state.dialect.rawSequences &&
    events.every((event) => metatableOf(list)?.[event] !== undefined)
  )
    return;
  argumentTypeError(site, list, position, name, given, "table");
}

/**
 * Whether `#list` is the last index of its array, and no store calls a metamethod or touches the hash.
 * The array may still have nils, where a read would go to `__index`.
 */
export function isArrayList(list: Value): list is Table {
  const hash = typeof list === "object" ? (list as Table).hash : undefined;
  if (hash === undefined) return false;
  const meta = hash === null ? undefined : (list as Table).meta;
  if (meta !== undefined && (meta.$__len !== undefined || meta.$__newindex !== undefined)) return false;
  const { arr } = list as Table;
  return (
    (hash === null && (arr.length === 1 || arr[arr.length - 1] !== undefined)) || endsAtLength(list as Table)
  );
}

/** Taking the length trims the nils at the end. */
function endsAtLength(list: Table): boolean {
  return hasItemsInArray(list.hash) && rawLength(list) === list.arr.length - 1;
}

/** Whether reading `list` from `first` to `last` calls no `__index`. */
export function readsRaw(list: Table, first: number, last: number): boolean {
  if (list.meta?.$__index === undefined) return true;
  for (let index = first; index <= last; index++) if (list.arr[index] === undefined) return false;
  return true;
}

export function* lengthOf(site: Site, inner: Site, list: Value): Steps<Integer> {
  const result = length(inner, list);
  const number = coerceToNumber((result === SUSPENDED ? yield result : result) as Value);
  return (
    (number === undefined ? number : numberToInteger(number)) ??
    libraryError(site, "object length is not an integer")
  );
}

/**
 * Has a JavaScript array drop `count` items at `position` and take `values` there, and says whether it did.
 * Moved one at a time, its nulls would be lost.
 */
export function splicesItself(
  site: Site,
  list: Value,
  position: Integer,
  count: number,
  ...values: Value[]
): boolean {
  const splice = isHostObject(list) && (metatableOf(list)!.$__splice as LuaFunction | undefined);
  return !!splice && splice(directSite(site) & ~MAY_SUSPEND, list, position, count, ...values) === true;
}

/** `index + change`, wrapping around. */
export function offset(index: Integer, change: Integer): Integer {
  return add(NATIVE, index, change) as Integer;
}

/** Copies `count` elements one at a time, from the first of each range or, with a `step` of -1, from the last. */
export function* copy(
  inner: Site,
  source: Value,
  from: Integer,
  target: Value,
  to: Integer,
  count: Integer,
  step: 1 | -1,
): Steps<void> {
  for (let done = 0; done < count; done++, from = offset(from, step), to = offset(to, step)) {
    spend(1);
    const value = getItem(inner, source, from);
    const stored = setItem(inner, target, to, (value === SUSPENDED ? yield value : value) as Value);
    if (stored === SUSPENDED) yield stored;
  }
}
