/** The border with JavaScript. A value that comes in is converted to the type that is declared for it. */
// oxlint-disable no-explicit-any
import { enter } from "../../../core/calls/entry.js";
import { Abort } from "../../../core/calls/errors.js";
import { allocate } from "../../../core/model/meter.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import { decodeText, encodeText } from "../../../core/model/text.js";
import { Float } from "../../../core/model/values.js";
import { plainError, raisedValue } from "../../../host/border/lua-error.js";
import { flushOutput } from "../../../lib/streams.js";
import { isIndex } from "../../border/views.js";
import { elementOf, type Scalar, type Type, withArticle } from "../model/types.js";
import { box, type Dynamic, Hashtable, List, TinObject, type Typed, zeroOf } from "../model/values.js";
import { Vector } from "../model/vector.js";
import { convert } from "../operations/conversions.js";
import { fail } from "../operations/errors.js";
import { viewOf } from "./views.js";

const { fround } = Math;

/** A `vector3f`. */
export interface Vector3 {
  x: number;
  y: number;
  z: number;
}

/** A live view of an object's members and methods. */
export type ScriptObject = Record<string, any>;

interface Border {
  views: WeakMap<object, any>;
  /** What each view, and each instance of a host class, stands for. */
  origins: WeakMap<object, Typed>;
  functions: Map<string, (...values: unknown[]) => unknown>;
}

/** The key of `state.slot`. */
export function border(): Border {
  return { views: new WeakMap(), origins: new WeakMap(), functions: new Map() };
}

/** Runs `body` in `state` for JavaScript, which sees any error as a `LuaError`. */
export function inState<Outcome>(state: State, body: () => Outcome): Outcome {
  try {
    return enter(state, body);
  } catch (caught) {
    if (state.exportError || caught instanceof Abort) throw state.exportError?.(caught) ?? caught;
    throw plainError(state, caught, decodeText(String(raisedValue(state, caught))));
  } finally {
    flushOutput();
  }
}

export function toHost(state: State, value: Dynamic | undefined): any {
  if (typeof value !== "object") return typeof value === "string" ? decodeText(value) : value;
  if (value instanceof Float) return value.value;
  if (value instanceof Vector) return { x: value.x, y: value.y, z: value.z };
  if (!(value instanceof TinObject)) return viewOf(state, value);
  if (!value.isAlive) return undefined;
  return state.slot(border).origins.has(value.payload as object) ? value.payload : viewOf(state, value);
}

export function dynamicOf(state: State, site: Site, value: any, wanted: string): Dynamic {
  if (typeof value === "number") return (value | 0) === value ? value | 0 : box(fround(value));
  if (typeof value === "boolean") return value;
  if (typeof value === "string") {
    allocate(value.length);
    return encodeText(value);
  }
  const origin = state.slot(border).origins.get(value);
  if (origin !== undefined) return origin;
  if ([value?.x, value?.y, value?.z].every((part) => typeof part === "number")) {
    return new Vector(fround(value.x), fround(value.y), fround(value.z));
  }
  const kind =
    value instanceof Promise ? "a promise" : withArticle(value == null ? String(value) : typeof value);
  fail(
    site,
    `the host gave ${kind} where ${wanted} is needed${wanted === "an object" ? ": register it first" : ""}`,
  );
}

/** `null` and `undefined` are the type's zero. */
export function fromHost(state: State, site: Site, value: any, type: Type): Typed {
  if (value == null) return zeroOf(type);
  if (typeof value === "number" && type === "int") return value | 0;
  if (typeof value === "number" && type === "float") return fround(value);
  const element = elementOf(type);
  if (typeof value === "object" && !state.slot(border).origins.has(value)) {
    if (element && (Array.isArray(value) || ArrayBuffer.isView(value)))
      return sharedList(state, element, value as unknown[]);
    if (type === "hashtable") {
      const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
      return new Hashtable(
        entries.map(([key, entry]) => [encodeText(String(key)), dynamicOf(state, site, entry, "an entry")]),
      );
    }
  }
  return convert(site, dynamicOf(state, site, value, withArticle(type)), type);
}

/** The vector that `holder[key]` holds, whichever that is at the time. */
export function sharedVector(holder: any, key: PropertyKey): Vector {
  const axis = (name: keyof Vector3): PropertyDescriptor => ({
    get: () => fround(holder[key]?.[name] ?? 0),
    set: (part: number) => void ((holder[key] ??= { x: 0, y: 0, z: 0 })[name] = part),
  });
  return Object.create(Vector.prototype, { x: axis("x"), y: axis("y"), z: axis("z") });
}

/** An array whose elements stay in the host's. */
export function sharedList(state: State, type: Scalar, array: unknown[]): List {
  const isItem = (key: string | symbol): key is `${number}` => isIndex(key) && Number(key) < array.length;
  const items = new Proxy<any[]>([], {
    has: (_, key) => isItem(key),
    get(target, key) {
      if (!isItem(key)) return key === "length" ? array.length : Reflect.get(target, key);
      return type === "vector3f" ? sharedVector(array, key) : fromHost(state, NATIVE, array[key], type);
    },
    set: (_, key, item) => Reflect.set(array, key, toHost(state, item)),
  });
  return new List(type, items);
}
