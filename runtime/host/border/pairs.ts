import { runtimeError } from "../../core/calls/errors.js";
import { results } from "../../core/calls/results.js";
import { MAY_SUSPEND } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { encodeText } from "../../core/model/text.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { bridgeOf, firstIndex } from "./bridge.js";
import { toLua } from "./convert.js";
import type { HostObject } from "./host-object.js";
import { isIterable, isList, itemsThrough, readProperty } from "./properties.js";

/** `#host`. A plain object has the length of a table of its keys: 0, unless it says otherwise. */
export function lengthOf(host: HostObject): number {
  const { payload } = host;
  const count = payload?.length ?? payload?.size;
  if (typeof count === "number" && (isIterable(payload) || "0" in payload)) return count;
  return isIterable(payload) ? itemsThrough(host, Infinity).length : 0;
}

/** The iterator of `pairs(host)`. Like `next`, it skips nil values. */
export function stepperOf(state: State, host: HostObject): LuaFunction {
  if (!isIterable(host.payload) && host.payload?.[Symbol.asyncIterator]) return asyncStepper(state, host);
  const entries = entriesIn(state, host);
  return (site) => {
    for (let step; !(step = entries.next()).done;) {
      if (step.value[0] !== undefined && step.value[1] !== undefined) return results(site, step.value);
    }
    return undefined;
  };
}

function* entriesIn(state: State, host: HostObject): Generator<[Value, Value]> {
  const { payload, isReadOnly } = host;
  let index = firstIndex(state);
  if (payload instanceof Map) {
    for (const [key, value] of payload)
      yield [toLua(state, key, isReadOnly), toLua(state, value, isReadOnly)];
  } else if (isIterable(payload)) {
    const isHalfRead = !isList(payload) && host.walk?.iterator === (payload as unknown);
    for (const item of isHalfRead ? host.walk!.items : []) yield [index++, toLua(state, item, isReadOnly)];
    for (const item of payload) yield [index++, toLua(state, item, isReadOnly)];
  } else {
    for (const name of Object.keys(payload ?? {})) yield [encodeText(name), readProperty(state, host, name)];
  }
}

function asyncStepper(state: State, host: HostObject): LuaFunction {
  const iterator: AsyncIterator<unknown> = host.payload[Symbol.asyncIterator]();
  let index = firstIndex(state);
  return (site: Site) => {
    const proceed = (outcome: unknown): ReturnType<LuaFunction> => {
      const { done, value } = outcome as IteratorResult<unknown>;
      return done ? undefined : results(site, [index++, toLua(state, value, host.isReadOnly)]);
    };
    const { wait } = bridgeOf(state);
    // oxlint-disable-next-line no-thenable
    const waiting = site & MAY_SUSPEND ? wait?.(site, { then: lazily(iterator) }, proceed) : undefined;
    if (waiting === undefined) runtimeError(site, "an async iterable can only be read in an async call");
    return waiting;
  };
}

/** A `then` that takes the next item only if someone waits for it. */
function lazily(iterator: AsyncIterator<unknown>): Promise<unknown>["then"] {
  return (onValue, onError) => Promise.resolve(iterator.next()).then(onValue, onError);
}
