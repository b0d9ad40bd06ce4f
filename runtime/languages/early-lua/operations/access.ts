import { callable } from "../../../core/calls/calls.js";
import type { Site } from "../../../core/model/sites.js";
import {
  isHostObject,
  isTable,
  type LuaFunction,
  type Result,
  type Table,
  Userdata,
  type Value,
} from "../../../core/model/values.js";
import * as indexing from "../../../core/operations/indexing.js";
import * as storing from "../../../core/operations/storing.js";
import { linkMetatable } from "../../../core/tables/metatables.js";
import { rawGet, rawSet, rawSetString, recordOf } from "../../../core/tables/table.js";
import { type Machine, runningMachine, ownTag, type Tag, type TagEvent } from "../model/machine.js";
import { fail, failOn } from "./errors.js";

/**
 * `index` is the metamethod `__index`. But `gettable` and `settable` see every access, and a table without a tag
 * has no metatable. So once a script has set such a method, compiled code looks for `__gettable` or `__settable`
 * in the metatable of what it indexes, or here if there is none. If it finds one, it passes the subject through
 * `reading` or `writing`, which may put a stand-in with metamethods in its place.
 */
export const watching: { reads: boolean; writes: boolean; $__gettable: Value; $__settable: Value } = {
  reads: false,
  writes: false,
  $__gettable: undefined,
  $__settable: undefined,
};

function readThrough(site: Site, subject: Value, key: Value): Result {
  const machine = runningMachine();
  const { gettable } = machine.tagOf(subject).methods;
  if (gettable !== undefined) return gettable(site, subject, key);
  return isTable(subject)
    ? getIndex(site, subject, key)
    : failOn(site, machine.messages.index, "index", subject, 0);
}

function writeThrough(site: Site, subject: Value, key: Value, value: Value): Result {
  const machine = runningMachine();
  const { settable } = machine.tagOf(subject).methods;
  if (settable !== undefined) return settable(site, subject, key, value);
  if (!isTable(subject)) failOn(site, machine.messages.index, "index", subject, 0);
  return void store(site, subject, key, value);
}

const STAND_IN: Table = /* @__PURE__ */ recordOf({
  __index: (site, standIn, key) => readThrough(site, (standIn as Userdata<Table>).payload, key),
  __newindex: (site, standIn, key, value) =>
    writeThrough(site, (standIn as Userdata<Table>).payload, key, value),
});

export function reading(subject: Value): Value {
  if (!watching.reads || !isTable(subject)) return subject;
  const tag = ownTag(subject);
  if (tag !== undefined)
    return tag.methods.gettable === undefined ? subject : new Userdata(subject, STAND_IN);
  const { table } = runningMachine();
  if (table.methods.index !== undefined) linkMetatable(subject, table.ofTables);
  return subject;
}

export function writing(subject: Value): Value {
  if (!watching.writes || !isTable(subject) || ownTag(subject)?.methods.settable === undefined)
    return subject;
  return new Userdata(subject, STAND_IN);
}

/** Has the values of `tag` that are no tables go to its methods when they are indexed. */
export function routeAccess({ ofOthers }: Tag): void {
  rawSetString(ofOthers, "__index", readThrough);
  rawSetString(ofOthers, "__newindex", writeThrough);
}

/** After a change to a method of `tag`. Its tables also have it as a metamethod, where it is quick to find. */
export function refreshAccess(machine: Machine, tag: Tag, event: TagEvent): void {
  const method = tag.methods[event];
  const isOfTables = tag === machine.table || Math.abs(tag.id) >= machine.fixedTags;
  if (!isOfTables || event === "gc") return;
  rawSetString(tag.ofTables, event === "function" ? "__call" : `__${event}`, method);
  if (method === undefined) return;
  if (event === "index" && tag === machine.table) watching.$__gettable = true;
  watching.reads ||= event === "gettable" || watching.$__gettable === true;
  watching.writes ||= event === "settable";
}

export function checkKey(site: Site, key: Value): Value {
  return key === undefined ? fail(site, runningMachine().messages.nilKey) : key;
}

/** What is stored under NaN can never be found again. */
export function store(site: Site, table: Table, key: Value, value: Value): void {
  if (!Number.isNaN(checkKey(site, key))) rawSet(table, key, value);
}

export function fetch(site: Site, table: Table, key: Value): Value {
  return rawGet(table, checkKey(site, key));
}

export function getIndex(site: Site, subject: Value, key: Value): Result {
  if (key === undefined && isTable(subject)) checkKey(site, key);
  return indexing.getIndex(site, subject, key);
}

export function setIndex(site: Site, subject: Value, key: Value, value: Value): Result {
  if ((key === undefined || key !== key) && isTable(subject)) return void store(site, subject, key, value);
  return storing.setIndex(site, subject, key, value);
}

/** `subject[key]`, for the library. */
export function readIndex(site: Site, subject: Value, key: Value): Result {
  return getIndex(site, reading(subject), key);
}

/** Something to call in place of `callee`. Lua evaluates the arguments before it complains. */
export function toFunction(site: Site, callee: Value): LuaFunction {
  return typeof callee === "function" ? callee : deferredCall(site, callee);
}

function deferredCall(site: Site, callee: Value): LuaFunction {
  return (callSite, ...values) => {
    const atHand = isTable(callee) ? callee.meta?.$__call : undefined;
    if (typeof atHand === "function") return atHand(callSite, callee, ...values);
    if (isHostObject(callee)) return callable(site, callee)(callSite, ...values);
    const machine = runningMachine();
    const method =
      machine.tagOf(callee).methods.function ?? failOn(site, machine.messages.call, "call", callee, 0);
    return method(callSite, callee, ...values);
  };
}
