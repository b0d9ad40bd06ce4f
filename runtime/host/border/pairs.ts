import { innerSite } from "../../core/calls/calls.js";
import { getItem } from "../../core/operations/indexing.js";
import { allocate, spend } from "../../core/model/meter.js";
import { results } from "../../core/calls/results.js";
import { MAY_SUSPEND } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { recordOf } from "../../core/tables/table.js";
import { encodeText } from "../../core/model/text.js";
import { Userdata, type LuaFunction, type Result, type Table, type Value } from "../../core/model/values.js";
import { watchClock } from "../guards/calls.js";
import { canWait, checkCanWait, wait } from "./await.js";
import { firstIndex } from "./bridge.js";
import { toLua } from "./convert.js";
import type { HostObject } from "./host-object.js";
import { markHandled } from "./promises.js";
import { isIterable, isList, itemsThrough, readProperty } from "./properties.js";

/** What the iterator of a loop is charged against a memory limit. */
const LOOP_BYTES = 128;

/** `#host`. A plain object has the length of a table of its keys: 0, unless it says otherwise. */
export function lengthOf(host: HostObject): number {
  const { payload } = host;
  if (host.isOpaque) return 0;
  const count = payload?.length ?? payload?.size;
  if (typeof count === "number" && (isIterable(payload) || "0" in payload)) return count;
  return isIterable(payload) ? itemsThrough(host, Infinity).length : 0;
}

/** `pairs(host)`. Like `next`, it skips nil values. */
export function pairsOf(state: State, site: Site, host: HostObject): Result {
  allocate(LOOP_BYTES);
  if (isAsync(host)) return asyncLoop(state, site, host);
  const entries = entriesIn(state, host);
  const step: LuaFunction = (inner) => {
    for (let entry; !(entry = entries.next()).done; spend(1)) {
      watchClock();
      if (entry.value[0] !== undefined && entry.value[1] !== undefined) return results(inner, entry.value);
    }
    return undefined;
  };
  return results(site, [
    step,
    host,
    undefined,
    mayBeOpen(host) ? closer(state, () => void entries.return(undefined)) : undefined,
  ]);
}

/** `ipairs(host)`. */
export function ipairsOf(state: State, site: Site, host: HostObject): Result {
  if (isAsync(host)) return asyncLoop(state, site, host);
  const close = (): undefined => {
    const { walk } = host;
    if (walk?.iterator !== host.payload) host.walk = undefined;
    if (!walk?.isDone) walk?.iterator.return?.();
  };
  return results(site, [nextHostItem, host, 0, mayBeOpen(host) ? closer(state, close) : undefined]);
}

/** The iterator of tables would bring all of Lua's arithmetic into every bundle that has a border. */
function nextHostItem(site: Site, host: Value, previous: Value): Result {
  const index = typeof previous === "number" ? previous + 1 : 1;
  const item = getItem(innerSite(site) & ~MAY_SUSPEND, host, index) as Value;
  return item === undefined ? undefined : results(site, [index, item]);
}

function isAsync({ payload, isOpaque }: HostObject): boolean {
  return !isOpaque && !isIterable(payload) && !!payload?.[Symbol.asyncIterator];
}

function mayBeOpen({ payload, isMap }: HostObject): boolean {
  return !isMap && !isList(payload) && isIterable(payload);
}

/** The fourth value of a `for`. A loop that is left early closes its iterator, as `for...of` does. */
function closer(state: State, close: LuaFunction): Userdata {
  return new Userdata(close, state.slot(closerMetatable));
}

function closerMetatable(): Table {
  return recordOf({
    __metatable: false,
    __close: (site, self) => (self as Userdata<LuaFunction>).payload(site),
  });
}

function* entriesIn(state: State, host: HostObject): Generator<[Value, Value], undefined> {
  const { payload, isReadOnly } = host;
  let index = firstIndex(state);
  if (host.isOpaque || !isIterable(payload)) {
    const names = Object.keys(payload ?? {});
    spend(names.length >> 3);
    for (const name of names) yield [encodeText(name), readProperty(state, host, name)];
  } else if (host.isMap) {
    for (const [key, value] of payload as Map<unknown, unknown>)
      yield [toLua(state, key, isReadOnly), toLua(state, value, isReadOnly)];
  } else {
    const isHalfRead = !isList(payload) && host.walk?.iterator === (payload as unknown);
    for (const item of isHalfRead ? host.walk!.items : []) yield [index++, toLua(state, item, isReadOnly)];
    for (const item of payload) yield [index++, toLua(state, item, isReadOnly)];
  }
}

function asyncLoop(state: State, site: Site, host: HostObject): Result {
  const iterator: AsyncIterator<unknown> = host.payload[Symbol.asyncIterator]();
  let index = firstIndex(state);
  let isOpen = false;
  const step: LuaFunction = (inner) => {
    checkCanWait(inner);
    isOpen = false;
    return wait(inner, iterator.next(), (outcome) => {
      const { done, value } = outcome as IteratorResult<unknown>;
      isOpen = !done;
      return done ? undefined : results(inner, [index++, toLua(state, value, host.isReadOnly)]);
    });
  };
  const close: LuaFunction = (inner) => {
    const closing = isOpen ? iterator.return?.() : undefined;
    isOpen = false;
    return closing && canWait(inner)
      ? wait(inner, closing, () => undefined)
      : void markHandled(state, closing);
  };
  return results(site, [step, host, undefined, closer(state, close)]);
}
