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
import { machineOf } from "../model/machine.js";
import { elementOf, type Scalar, type Type, withArticle } from "../model/types.js";
import {
  box,
  type Dynamic,
  Hashtable,
  List,
  type Routine,
  TinObject,
  toDynamic,
  type Typed,
  typeOf,
  zeroOf,
} from "../model/values.js";
import { Vector } from "../model/vector.js";
import { findFunction, findMethod, methodOf, routineIn, whyTooMany } from "../operations/calls.js";
import { convert } from "../operations/conversions.js";
import { fail, suggestion } from "../operations/errors.js";
import { readGlobal, writeGlobal } from "../operations/globals.js";
import { membersOf, missingMember, readItem, setMember, writeItem } from "../operations/members.js";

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

function dynamicOf(state: State, site: Site, value: any, wanted: string): Dynamic {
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

function indexIn({ length }: ArrayLike<unknown>, key: string | symbol): number | undefined {
  return typeof key === "string" && /^\d+$/.test(key) && Number(key) < length ? Number(key) : undefined;
}

/** An array whose elements stay in the host's. */
export function sharedList(state: State, type: Scalar, array: unknown[]): List {
  const items = new Proxy<any[]>([], {
    has: (_, key) => indexIn(array, key) !== undefined,
    get(target, key) {
      if (indexIn(array, key) === undefined)
        return key === "length" ? array.length : Reflect.get(target, key);
      return type === "vector3f"
        ? sharedVector(array, key)
        : fromHost(state, NATIVE, array[key as never], type);
    },
    set: (_, key, item) => Reflect.set(array, key, toHost(state, item)),
  });
  return new List(type, items);
}

function call(state: State, routine: Routine, self: TinObject[], values: unknown[]): unknown {
  const { parameters } = routine.signature;
  if (values.length > parameters.length) fail(NATIVE, whyTooMany(routine, values.length));
  const given = parameters.map(({ type }, index) => fromHost(state, NATIVE, values[index], type));
  return toHost(state, routine.dynamic(NATIVE, ...self, ...given));
}

/** It finds the function at each call, so it follows a new definition. */
export function functionNamed(state: State, name: string): (...values: unknown[]) => unknown {
  const { functions } = state.slot(border);
  if (!functions.has(name)) {
    functions.set(name, (...values) =>
      inState(state, () => call(state, findFunction(NATIVE, name), [], values)),
    );
  }
  return functions.get(name)!;
}

/** What a view reads and writes. */
interface Source {
  names(): string[];
  read(name: string): Dynamic | undefined;
  write(name: string, value: Dynamic): void;
  missing(name: string, value: unknown): void;
  function?(name: string): unknown;
}

function recordView(state: State, source: Source): Record<string, any> {
  const get = (name: string): unknown => {
    const value = source.read(encodeText(name));
    return value === undefined ? source.function?.(name) : toHost(state, value);
  };
  return new Proxy(
    {},
    {
      get: (_, key) => (typeof key === "string" ? inState(state, () => get(key)) : undefined),
      has: (_, key) =>
        typeof key === "string" &&
        inState(state, () => get(key) !== undefined || source.read(key) !== undefined),
      ownKeys: () => inState(state, source.names).map(decodeText),
      getOwnPropertyDescriptor(_, key) {
        if (typeof key !== "string" || inState(state, () => source.read(encodeText(key))) === undefined)
          return undefined;
        return {
          value: inState(state, () => get(key)),
          writable: true,
          enumerable: true,
          configurable: true,
        };
      },
      set: (_, key, value) =>
        inState(state, () => {
          const name = encodeText(String(key));
          const old = source.read(name);
          if (old === undefined) source.missing(name, value);
          else source.write(name, toDynamic(typeOf(old), fromHost(state, NATIVE, value, typeOf(old))));
          return true;
        }),
    },
  );
}

function objectSource(state: State, object: TinObject): Source {
  return {
    names: () => membersOf(object).map(([name]) => name),
    read: (name) => object[`$${name}`],
    write: (name, value) => setMember(NATIVE, object, name, value),
    missing: (name) => missingMember(NATIVE, object, name),
    function: (name) =>
      methodOf(object, name) &&
      ((...values: unknown[]) =>
        inState(state, () => call(state, findMethod(NATIVE, object, name), [object], values))),
  };
}

function tableSource(state: State, table: Hashtable): Source {
  return {
    names: () => [...table.keys()],
    read: (key) => table.get(key),
    write: (key, value) => writeItem(NATIVE, table, key as never, value),
    missing: (key, value) => void table.set(key, dynamicOf(state, NATIVE, value, "an entry")),
  };
}

function listView(state: State, list: List): unknown[] {
  return new Proxy<unknown[]>([], {
    has: (target, key) => indexIn(list.items, key) !== undefined || key in target,
    get(target, key) {
      const index = indexIn(list.items, key);
      if (index === undefined) return key === "length" ? list.items.length : Reflect.get(target, key);
      return inState(state, () => toHost(state, readItem(NATIVE, list, index as never)));
    },
    set: (_, key, value) =>
      inState(state, () => {
        const item = toDynamic(list.type, fromHost(state, NATIVE, value, list.type));
        writeItem(NATIVE, list, Number(key) as never, item);
        return true;
      }),
  });
}

export function viewOf(state: State, value: TinObject | List | Hashtable): any {
  const { views, origins } = state.slot(border);
  if (!views.has(value)) {
    const source =
      value instanceof TinObject
        ? objectSource(state, value)
        : value instanceof Hashtable && tableSource(state, value);
    const view = source ? recordView(state, source) : listView(state, value as List);
    views.set(value, view);
    origins.set(view, value);
  }
  return views.get(value);
}

/** The global variables, and where there is none of a name, the functions. The key of `state.slot`. */
export function globalsView(state: State): Record<string, any> {
  const { globals, functions } = machineOf(state);
  return recordView(state, {
    names: () => [...globals.keys()],
    read: (name) => (globals.has(name) ? readGlobal(NATIVE, globals.get(name)!) : undefined),
    write: (name, value) => writeGlobal(NATIVE, globals.get(name)!, value),
    missing: (name) => fail(NATIVE, `unknown variable '${name}'${suggestion(name, globals.keys())}`),
    function: (name) => routineIn(functions, name) && functionNamed(state, name),
  });
}
