import { callable } from "../calls/calls.js";
import { markToClose } from "../calls/closing.js";
import { isValues, NO_VALUES } from "../calls/results.js";
import { current } from "../model/current.js";
import { NO_ITEMS } from "../model/new-table.js";
import { WANTS_ALL } from "../model/site-format.js";
import type { Site } from "../model/sites.js";
import { after } from "../model/suspension.js";
import {
  isTable,
  SUSPENDED,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
  type Values,
} from "../model/values.js";
import { getItemOf } from "../tables/table.js";
import { Cursor } from "../tables/traversal.js";
import { getItem } from "./indexing.js";
import { next, nextItem } from "./next.js";

/** A generic `for` that is under way. Compiled code reads all but `walks` and `cursor`. */
export interface Loop {
  /** The array whose values from index 1 up to the first nil are the next turns. The code may take them itself. */
  items: Value[];
  /** The second value of this turn. */
  value: Value;
  /** All values of this turn, if it has more than two. */
  values: readonly Value[];
  readonly closes: boolean;
  readonly iterator: LuaFunction;
  readonly subject: Value;
  control: Value;
  /** Which library iterator the loop does the work of, without calling it. */
  readonly walks: "items" | "keys" | undefined;
  cursor: Cursor | undefined;
}

export function openLoop(site: Site, values: readonly Value[]): Loop {
  const iterator = values[0];
  // A read past the end of an array is slow.
  const subject = values.length > 1 ? values[1] : undefined;
  const control = values.length > 2 ? values[2] : undefined;
  let walks: Loop["walks"];
  let items = NO_ITEMS;
  if (iterator === nextItem ? control === 0 : iterator === next && control === undefined) {
    if (isTable(subject)) {
      walks = iterator === next ? "keys" : "items";
      if (walks === "items" || subject.arr[0] === undefined) items = subject.arr;
    }
  }
  const closes =
    values.length > 3 && current.state.dialect.closesVariables && markToClose(site, values[3], "(for state)");
  return {
    items,
    value: undefined,
    values: NO_VALUES,
    closes,
    iterator: callable(site, iterator),
    subject,
    control,
    walks,
    cursor: undefined,
  };
}

/** The loop that `ipairs` or `pairs` would give for a table, without calling either. */
export function openWalk(table: Table, walks: "items" | "keys"): Loop {
  const { arr } = table;
  return {
    items: walks === "items" || arr[0] === undefined ? arr : NO_ITEMS,
    value: undefined,
    values: NO_VALUES,
    closes: false,
    iterator: next,
    subject: table,
    control: 0,
    walks,
    cursor: undefined,
  };
}

/** The first value of the next turn, or nil. Code that takes `items` itself says which `turn` this is, from 1. */
export function advance(site: Site, loop: Loop, turn?: number): Result {
  if (loop.walks === "keys") return advanceKey(loop, turn);
  if (loop.walks === "items") {
    const index = (loop.control = turn ?? (loop.control as number) + 1);
    const { items } = loop;
    if (index < items.length && (loop.value = items[index]) !== undefined) return index;
    const table = loop.subject as Table;
    // An array is only replaced once it is empty.
    if (table.hash === null)
      return items.length === 1 && (loop.value = getItemOf(table, index)) !== undefined ? index : undefined;
    const value = getItem(site, loop.subject, index);
    return value === SUSPENDED ? resumeWith(site, loop, takeItem) : takeItem(loop, value);
  }
  const result = loop.iterator(site | WANTS_ALL, loop.subject, loop.control);
  return result === SUSPENDED ? resumeWith(site, loop, take) : take(loop, result);
}

function advanceKey(loop: Loop, turn: number | undefined): Value {
  let cursor = loop.cursor;
  if (cursor === undefined) {
    cursor = loop.cursor = new Cursor(loop.subject as Table);
    if (turn !== undefined && turn > 1) cursor.index = turn - 1;
    loop.items = NO_ITEMS;
  }
  const key = cursor.next();
  loop.value = cursor.value;
  return key;
}

function resumeWith(site: Site, loop: Loop, proceed: (loop: Loop, result: Value | Values) => Value): Result {
  return after(site, (result) => proceed(loop, result));
}

function takeItem(loop: Loop, value: Value | Values): Value {
  return (loop.value = value as Value) === undefined ? undefined : loop.control;
}

function take(loop: Loop, result: Value | Values): Value {
  const isSeveral = isValues(result);
  loop.values = isSeveral ? result : NO_VALUES;
  loop.value = isSeveral ? result[1] : undefined;
  return (loop.control = isSeveral ? result[0] : result);
}
