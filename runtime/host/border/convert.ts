import { Coroutine } from "../../core/model/coroutine.js";
import { allocate, spend } from "../../core/model/meter.js";
import { integer } from "../../core/numbers/numbers.js";
import type { State } from "../../core/model/state.js";
import { decodeText, encodeText, stringOfBytes } from "../../core/model/text.js";
import { Float, type Table, type Userdata, type Value } from "../../core/model/values.js";
import { ownTypes } from "../../languages/border/own-types.js";
import { bridgeOf, cached, origins } from "./bridge.js";
import { isClass } from "./classes.js";
import { importFunction } from "./host-functions.js";
import { HostObject } from "./host-object.js";
import { iteratorOf } from "./iterators.js";
import { Marked } from "./marked.js";
import { metatableFor } from "./metatables.js";
import type { ImportedFunction } from "./methods.js";
import { markHandled } from "./promises.js";
import { isWithheld } from "./reach.js";
import { isA } from "./realms.js";
import { exportFunction } from "./script-functions.js";
import { viewOf } from "./views.js";

/** Both conversions are tiny for numbers, so that V8 inlines them into calls. */

export function toJs(state: State, value: Value): unknown {
  return typeof value === "number" ? value : exportValue(state, value);
}

/** An object that `state` meets for the first time here is read-only to it if `isReadOnly`. */
export function toLua(state: State, value: unknown, isReadOnly?: boolean): Value {
  return typeof value === "number" &&
    value !== 0 &&
    (state.dialect.conversion ?? state.dialect.scalar) === undefined
    ? value
    : importValue(state, value, isReadOnly === true);
}

function exportValue(state: State, value: Exclude<Value, number>): unknown {
  if (typeof value === "string") {
    spend(value.length >> 4);
    const text = decodeText(value);
    if (text.length !== value.length) allocate(value.length);
    return text;
  }
  if (typeof value === "function") {
    return value.host ?? cached(bridgeOf(state).exported, value, () => exportFunction({ state, value }));
  }
  if (typeof value !== "object") return value;
  if (value instanceof Float) return value.value;
  if (value instanceof HostObject) return value.payload;
  if (value instanceof Coroutine)
    return cached(bridgeOf(state).exported, value, () => iteratorOf(state, value));
  const own = state.dialect.conversion && state.slot(ownTypes).exportUserdata?.(value as Userdata);
  return own ?? viewOf(state, value as Table | Userdata);
}

function importValue(state: State, value: unknown, isReadOnly: boolean): Value {
  switch (typeof value) {
    case "undefined":
      return value;
    case "boolean":
      return state.dialect.scalar ? state.dialect.scalar(value) : value;
    case "number":
    case "bigint":
      return importNumber(state, value);
    case "string":
      allocate(value.length);
      return encodeText(value);
    case "symbol":
      return importToken(state, value);
    default:
      return value === null ? undefined : importObject(state, value as object, isReadOnly);
  }
}

function importNumber({ dialect }: State, value: number | bigint): Value {
  if (dialect.conversion) return dialect.conversion.number(value);
  if (!dialect.integers) return (dialect.scalar ?? Number)(Number(value));
  if (typeof value === "bigint") return integer(value);
  return Object.is(value, -0) ? new Float(value) : value;
}

export function importToken(state: State, token: symbol | null): Value {
  return cached(bridgeOf(state).tokens, token, () => new HostObject(token, metatableFor(state, token), true));
}

function importObject(state: State, value: object, isReadOnly: boolean): Value {
  const own =
    state.dialect.conversion && !origins.has(value) ? state.slot(ownTypes).importObject?.(value) : undefined;
  if (own !== undefined) return own;
  const { imported } = bridgeOf(state);
  const known = imported.get(value);
  if (known !== undefined) return markGiven(known);
  const origin = origins.get(value);
  if (origin?.state === state) return origin.value;
  if (value instanceof Marked) return value.convert(state, isReadOnly);
  if (isA(value, Uint8Array)) {
    allocate(value.length);
    return stringOfBytes(value);
  }
  if (isWithheld(state, value)) return undefined;
  markHandled(state, value);
  allocate(WRAPPER_BYTES);
  const wrapped =
    typeof value === "function" && !isClass(value)
      ? importFunction(state, value as HostFunction, isReadOnly)
      : new HostObject(value, metatableFor(state, value), isReadOnly);
  imported.set(value, wrapped);
  return markGiven(wrapped);
}

/** See `ImportedFunction.isGiven`. */
function markGiven(value: Value): Value {
  if (typeof value === "function") (value as ImportedFunction).isGiven = true;
  return value;
}

/** What a host object is charged against a memory limit: its wrapper, and a guess at itself. */
const WRAPPER_BYTES = 128;

export type HostFunction = (this: unknown, ...values: unknown[]) => unknown;
