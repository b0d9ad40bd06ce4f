import { runtimeError } from "../../core/calls/errors.js";
import { allocate, spend } from "../../core/model/meter.js";
import { placeOf, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { ENTRY_BYTES } from "../../core/tables/table.js";
import type { Value } from "../../core/model/values.js";
import { cached, firstIndex, origins } from "./bridge.js";
import { isClass } from "./classes.js";
import { importToken, toJs, toLua, type HostFunction } from "./convert.js";
import { bindMethod, isPromise } from "./host-functions.js";
import type { HostObject } from "./host-object.js";
import { defineData } from "./plain.js";
import { compilesCode, isForbidden, isInherent } from "./reach.js";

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
  if (payload instanceof Map) {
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
  const value = payload[name];
  if (value === undefined) {
    if (name === "null" && payload === globalThis) return importToken(state, null);
    return name === "await" && isPromise(payload) ? methodOf(state, host, returnThis) : undefined;
  }
  const known = typeof value === "function" ? host.methods?.get(value) : undefined;
  if (known !== undefined) return known;
  if (isInherent(state, name, value)) return undefined;
  if (typeof value !== "function" || origins.get(value)?.state === state || isClass(value)) {
    return toLua(state, value, host.isReadOnly);
  }
  return state.sandboxed && compilesCode(value) ? undefined : methodOf(state, host, value);
}

function returnThis(this: unknown): unknown {
  return this;
}

export function methodOf(state: State, host: HostObject, method: HostFunction): Value {
  return cached((host.methods ??= new Map()), method, () => bindMethod(state, host, method));
}

/** An iterable's items, as far as `last`. Reading from the start begins anew, unless it can be walked only once. */
export function itemsThrough(host: HostObject, last: number): unknown[] {
  const { payload } = host;
  if (host.walk === undefined || ((last === 0 || last === Infinity) && host.walk.iterator !== payload)) {
    host.walk = { iterator: payload[Symbol.iterator](), items: [] };
  }
  const { iterator, items } = host.walk;
  for (let step; items.length <= last && !(step = iterator.next()).done; items.push(step.value)) {
    spend(1);
    allocate(ENTRY_BYTES);
  }
  return items;
}

export function writeKey(state: State, site: Site, host: HostObject, luaKey: Value, luaValue: Value): void {
  const { payload } = host;
  const key = toJs(state, luaKey);
  const value = toJs(state, luaValue);
  if (host.isReadOnly) runtimeError(site, "attempt to change a read-only object");
  allocate(ENTRY_BYTES);
  if (payload instanceof Map) {
    if (value === undefined) payload.delete(key);
    else payload.set(key, value);
    return;
  }
  const isDone =
    isList(payload) && typeof key === "number"
      ? writeItem(state, payload, key - firstIndex(state), value)
      : isName(key) && mayWrite(state, host, key) && writeProperty(payload, key, value);
  if (isDone) return;
  const name = typeof luaKey === "string" || typeof luaKey === "number" ? `'${luaKey}'` : "such a key";
  runtimeError(site, `cannot set ${name} on this JavaScript ${isList(payload) ? "array" : "object"}`);
}

/** In a sandbox an array grows only by items that were paid for: its `length` is off limits. */
function mayWrite(state: State, host: HostObject, name: PropertyKey): boolean {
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
  return Reflect.set(list, index, value);
}
