import { runtimeError } from "../../core/calls/errors.js";
import { allocate, spend } from "../../core/model/meter.js";
import { placeOf, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { ENTRY_BYTES } from "../../core/tables/table.js";
import type { Value } from "../../core/model/values.js";
import { watchClock } from "../guards/calls.js";
import { bridgeOf, firstIndex, origins } from "./bridge.js";
import { isClass } from "./classes.js";
import { importToken, toJs, toLua } from "./convert.js";
import { awaitObject } from "./host-functions.js";
import type { HostObject } from "./host-object.js";
import { keepMember, knownMember, memberOf } from "./methods.js";
import { defineData } from "./plain.js";
import { exportMember, isPromise } from "./promises.js";
import { isForbidden, isInherent, isWithheld } from "./reach.js";
import { isA } from "./realms.js";

/** Indexing of host objects: arrays and other iterables by position, Maps by key, the rest by property. */

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function";
}

function isName(key: unknown): key is PropertyKey {
  return typeof key === "string" || typeof key === "number" || typeof key === "symbol";
}

export function readKey(state: State, site: Site, host: HostObject, luaKey: Value): Value {
  const { payload, isReadOnly } = host;
  const key = toJs(state, luaKey);
  if (host.isOpaque) return isName(key) ? readProperty(state, host, key) : undefined;
  if (host.isMap) {
    if (payload.has(key) || !isMethodLookup(site, payload, key))
      return toLua(state, payload.get(key), isReadOnly);
  } else if (typeof key === "number" && isIterable(payload)) {
    const index = key - firstIndex(state);
    return toLua(state, (isList(payload) ? payload : itemsThrough(host, index))[index], isReadOnly);
  }
  if (payload === null) runtimeError(site, "attempt to index a null value");
  return isName(key) ? readProperty(state, host, key) : undefined;
}

/** `map:get(key)` names a method, but `counts[word]` must not find one. Only the call's site tells them apart. */
function isMethodLookup(site: Site, map: object, key: unknown): boolean {
  const place = typeof key === "string" && key in map ? placeOf(site) : undefined;
  return !!place?.table.entries!.some(
    ({ line, parts }) => parts[0] === `m${key}` && Math.abs(line - place.line) <= 1,
  );
}

export function readProperty(state: State, host: HostObject, name: PropertyKey): Value {
  if (isForbidden(state, host, name)) return undefined;
  const { payload } = host;
  const helper = host.isGlobal ? helperOf(state, name) : undefined;
  const value = helper === undefined ? payload[name] : undefined;
  if (value === undefined) {
    if (name === "null" && host.isGlobal) return importToken(state, null);
    return name === "await" && isPromise(payload) ? (site) => awaitObject(state, site, host) : helper;
  }
  if (host.isOpaque && Object(value) === value) return undefined;
  const known = typeof value === "function" ? knownMember(host, value) : undefined;
  if (known !== undefined) return known;
  if (isInherent(state, payload, name, value)) return undefined;
  if (typeof value !== "function" || origins.get(value)?.state === state || isClass(value)) {
    return toLua(state, value, host.isReadOnly);
  }
  return isWithheld(state, value) ? undefined : memberOf(state, host, value);
}

/** A global variable of that name wins, but not an element with that id, which a window only inherits. */
function helperOf(state: State, name: PropertyKey): Value {
  return Object.hasOwn(globalThis, name) ? undefined : bridgeOf(state).helpers?.[name as string];
}

/** An iterable's items, as far as `last`. Reading from the start begins anew, unless it can be walked only once. */
export function itemsThrough(host: HostObject, last: number): unknown[] {
  const { payload } = host;
  if (host.walk === undefined || ((last === 0 || last === Infinity) && host.walk.iterator !== payload)) {
    host.walk = { iterator: payload[Symbol.iterator](), items: [] };
  }
  const { walk } = host;
  const { iterator, items } = walk;
  for (
    let step;
    items.length <= last && !(walk.isDone = (step = iterator.next()).done);
    items.push(step.value)
  ) {
    spend(1);
    watchClock();
    allocate(ENTRY_BYTES);
  }
  return items;
}

export function writeKey(state: State, site: Site, host: HostObject, luaKey: Value, luaValue: Value): void {
  const { payload } = host;
  const key = toJs(state, luaKey);
  const value = exportMember(state, key, luaValue);
  if (host.isReadOnly) runtimeError(site, "attempt to change a read-only object");
  // V8 copies a long name.
  allocate(ENTRY_BYTES + (typeof key === "string" && key.length > ENTRY_BYTES ? key.length : 0));
  if (host.isMap) {
    if (value === undefined) payload.delete(key);
    else payload.set(key, value);
    return;
  }
  const isDone =
    isList(payload) && typeof key === "number"
      ? writeItem(state, payload, key - firstIndex(state), value)
      : isName(key) && mayWrite(state, host, key) && writeProperty(payload, key, value);
  if (isDone) {
    const isUnboundHostFunction =
      typeof luaValue === "function" && luaValue.host === value && !luaValue.owner;
    if (isUnboundHostFunction && !state.dialect.conversion) keepMember(host, luaValue);
    return;
  }
  const name = typeof luaKey === "string" || typeof luaKey === "number" ? `'${luaKey}'` : "such a key";
  runtimeError(site, `cannot set ${name} on this JavaScript ${isList(payload) ? "array" : "object"}`);
}

/** In a sandbox an array grows only by items that were paid for: its `length` is off limits. */
function mayWrite(state: State, host: HostObject, name: PropertyKey): boolean {
  // A number is a position in an iterable, and could not be read back.
  if (typeof name === "number" && isA(host.payload, Set)) return false;
  return !isForbidden(state, host, name) && !(state.sandboxed && isList(host.payload));
}

function writeProperty(object: object, name: PropertyKey, value: unknown): boolean {
  // A setter on a prototype, such as a DOM node's, takes nil as a value.
  if (value === undefined && (Object.hasOwn(object, name) || !(name in object) || name in Object.prototype)) {
    return Reflect.deleteProperty(object, name);
  }
  return name === "__proto__" ? defineData(object, name, value) : Reflect.set(object, name, value);
}

/** Nil leaves a hole, and holes at the end shorten the array, as they do a table. */
function writeItem(state: State, list: unknown[], index: number, value: unknown): boolean {
  if (!Number.isInteger(index) || index < 0) return false;
  if (value === undefined) {
    if (index >= list.length) return true;
    if (!Reflect.deleteProperty(list, index)) return false;
    while (list.length > 0 && !(list.length - 1 in list)) list.pop();
    return true;
  }
  if (index >= list.length && !Array.isArray(list)) return false;
  if (state.limiter && index > list.length) allocate((index - list.length) * ENTRY_BYTES);
  return Reflect.set(list, index, Array.isArray(list) ? value : asItem(list, value));
}

/** A small integer crosses as a number and a large one as a BigInt, but a typed array takes only one of the two. */
function asItem(typedArray: unknown[], value: unknown): unknown {
  if (typeof typedArray[0] === "bigint") return Number.isInteger(value) ? BigInt(value as number) : value;
  if (typeof value !== "bigint") return value;
  // An array of integers keeps the low bits, which a double would round away.
  return Number((typedArray as never)[Symbol.toStringTag][0] === "F" ? value : BigInt.asIntN(32, value));
}

/** For the table library: drops `count` items of an array, and puts `values` in their place. */
export function splice(
  state: State,
  site: Site,
  host: HostObject,
  position: Value,
  count: Value,
  ...values: Value[]
): boolean {
  const { payload } = host;
  if (!isList(payload)) return false;
  const index = Number(position) - firstIndex(state);
  if (index < 0 || index >= payload.length) return false;
  if (host.isReadOnly) runtimeError(site, "attempt to change a read-only object");
  if (!Array.isArray(payload)) runtimeError(site, "cannot change the length of a typed array");
  allocate(values.length * ENTRY_BYTES);
  spend(payload.length - index);
  Array.prototype.splice.call(payload, index, count as number, ...values.map((value) => toJs(state, value)));
  return true;
}
