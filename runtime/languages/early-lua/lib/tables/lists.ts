import { innerSite } from "../../../../core/calls/calls.js";
import { allValues } from "../../../../core/calls/results.js";
import { spend } from "../../../../core/model/meter.js";
import { WANTS_ALL } from "../../../../core/model/site-format.js";
import { NATIVE } from "../../../../core/model/sites.js";
import { start } from "../../../../core/model/suspension.js";
import {
  isTable,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
} from "../../../../core/model/values.js";
import { length } from "../../../../core/operations/indexing.js";
import { next } from "../../../../core/operations/next.js";
import { rawGet, rawSet, rawSetString } from "../../../../core/tables/table.js";
import { Cursor } from "../../../../core/tables/traversal.js";
import { entriesOf, itemsOf, visitAll } from "../../../../lib/dialects/visiting.js";
import { truncate } from "../../../c-like/numbers.js";
import { checkKey, fetch, store } from "../../operations/access.js";
import { compare } from "../../operations/operators.js";
import type { Call } from "../framework/arguments.js";
import { Part, withShortcut } from "../framework/library.js";
import { insertAt, removeAt, sortItems } from "./sequences.js";

/** The field `n`, or else the largest key that is a number. */
export function sizeOf(list: Value): number {
  if (!isTable(list)) return Number(length(NATIVE, list));
  const size = rawGet(list, "n");
  if (typeof size === "number") return size;
  const cursor = new Cursor(list);
  let largest = 0;
  for (let key; (key = cursor.next()) !== undefined; spend(1)) {
    if (typeof key === "number" && key > largest) largest = key;
  }
  return largest;
}

function resize(list: Value, size: number): void {
  if (isTable(list)) rawSetString(list, "n", size);
}

/** Without a position, the value goes at the end. */
function insertion(call: Call): [position: number | undefined, value: Value] {
  const { values } = call;
  if (call.machine.isSince("4.0")) return [values.length === 2 ? undefined : call.int(2), values.at(-1)];
  return call.has(3) ? [call.int(2), call.at(3)] : [undefined, call.any(2)];
}

function insert(call: Call): Result {
  const list = call.collection(1);
  const [position, value] = insertion(call);
  const size = truncate(sizeOf(list));
  resize(list, size + 1);
  insertAt(list, position ?? size + 1, size, value);
  return call.give();
}

function appending(checked: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const list = values[0];
    const size = values.length === 2 && !(site & WANTS_ALL) && isTable(list) ? rawGet(list, "n") : undefined;
    if (typeof size !== "number" || (size | 0) !== size) return checked(site, ...values);
    rawSetString(list as Table, "n", size + 1);
    return void rawSet(list as Table, size + 1, values[1]);
  };
}

function remove(call: Call): Result {
  const list = call.collection(1);
  const size = truncate(sizeOf(list));
  const position = call.int(2, size);
  if (size <= 0) return call.give();
  resize(list, size - 1);
  return removeAt(list, position, size);
}

function sort(call: Call): Result {
  const list = call.collection(1);
  const inner = innerSite(call.site);
  const isLess: LuaFunction = call.has(2)
    ? call.function(2)
    : (_site, left, right) => compare(NATIVE, left, right, "lt");
  const refuse = (): never => call.fail("invalid order function for sorting");
  const outcome = call.machine.isBefore("4.0") ? list : call.give();
  return start(call.site, sortItems(inner, list, truncate(sizeOf(list)), isLess, refuse, outcome));
}

/** Lua 2 checks the count of arguments in words of its own. */
export function checkCount(call: Call, count: number): void {
  const { values, name } = call;
  if (values.length !== count)
    call.fail(`too ${values.length < count ? "few" : "many"} arguments to function \`${name}'`);
}

/** Up to Lua 3.0, the end of a table gives no value at all. */
export function nextEntry(call: Call, subject: Value, key: Value): Result {
  const entry = allValues(next(NATIVE | WANTS_ALL, subject, key) as Value);
  return entry[0] === undefined && call.machine.isBefore("3.1") ? call.give() : call.give(...entry);
}

function rawgettable(call: Call): Value {
  const [subject, key] = [call.any(1), call.any(2)];
  const place = call.choose({ "3.0": "raw gettable", "3.1": "rawgettable" });
  return isTable(subject)
    ? fetch(call.site, subject, key)
    : call.fail(`indexed expression not a table in ${place}`);
}

function rawsettable(call: Call): Result {
  const [subject, key, value] = [call.any(1), call.any(2), call.any(3)];
  store(call.site, isTable(subject) ? subject : call.fail("indexed expression not a table"), key, value);
  return call.give();
}

function rawset(call: Call): Value {
  store(call.site, call.table(1), call.any(2), call.any(3));
  return call.at(1);
}

function gettingRaw(checked: LuaFunction): LuaFunction {
  return function (_site, table, key) {
    return key !== undefined && isTable(table)
      ? rawGet(table, key)
      : Reflect.apply(checked, undefined, arguments);
  };
}

const rawget = /* @__PURE__ */ withShortcut(
  (call) => rawGet(call.table(1), checkKey(call.site, call.any(2))),
  gettingRaw,
);

export const tableFunctions = /* @__PURE__ */ new Part({
  foreach: {
    "3.1": (call) =>
      start(
        call.site,
        visitAll(innerSite(call.site), call.site, entriesOf(call.collection(1)), call.function(2)),
      ),
  },
  foreachi: {
    "3.2": (call) => {
      const items = itemsOf(call.collection(1), truncate(sizeOf(call.at(1))));
      return start(call.site, visitAll(innerSite(call.site), call.site, items, call.function(2)));
    },
  },
  getn: {
    "3.2": (call) => sizeOf(call.collection(1)),
    "4.0": withShortcut(
      (call) => truncate(sizeOf(call.collection(1))),
      (checked) =>
        function (_site, list) {
          return isTable(list) ? truncate(sizeOf(list)) : Reflect.apply(checked, undefined, arguments);
        },
    ),
  },
  next: {
    "2.2": (call) => {
      checkCount(call, 2);
      if (!isTable(call.at(1))) call.fail("first argument of function `next' is not a table");
      return nextEntry(call, call.at(1), call.at(2));
    },
    "3.0": (call) => nextEntry(call, call.table(1), call.any(2)),
    "4.0": (call) => nextEntry(call, call.table(1), call.at(2)),
  },
  rawget: { "4.0": rawget },
  rawgettable: { "3.0": withShortcut(rawgettable, gettingRaw), "4.0": rawget },
  rawset: { "4.0": rawset },
  rawsettable: { "3.0": rawsettable, "4.0": rawset },
  sort: { "3.2": sort },
  tinsert: { "3.2": withShortcut(insert, appending) },
  tremove: { "3.2": remove },
});
