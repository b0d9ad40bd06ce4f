import type { Coroutine } from "./coroutine.js";
import type { Site } from "./sites.js";

/** A float with an integral value below 2^53, or -0. Any other float is a plain number. */
export class Float {
  declare readonly value: number;
  constructor(value: number) {
    // A property that has only held doubles costs V8 a second object. In this one, a small value is stored in place.
    this.value = undefined as never;
    this.value = value;
  }

  /** For compiled code. No other value has this property, so reading it is also the test for a box. */
  get boxed(): number {
    return this.value;
  }
}

/** A full userdata: a file, or a wrapped host object. */
export class Userdata<Payload = unknown> {
  declare meta: Table | undefined;
  declare readonly payload: Payload;
  constructor(payload: Payload, meta: Table | undefined) {
    this.meta = meta;
    this.payload = payload;
  }
}

/** The property that holds a constant string key. */
export type Field = `$${string}`;

/**
 * The keys of a table that are neither in its array nor fields. Entries have numbered slots, and a cleared
 * entry keeps its slot until the next insertion, so that a traversal can go on from it.
 */
export interface KeyStore {
  /** No live entry has a lower slot. */
  readonly first: number;
  readonly end: number;
  get(key: Value): Value;
  set(key: Value, value: Value): void;
  /** The slot of a live or cleared key, or -1. */
  find(key: Value): number;
  keyAt(slot: number): Value;
  /** Nil for a cleared entry. */
  valueAt(slot: number): Value;
  /** What a traversal reads in its place, where that is faster. */
  view?(): Pick<KeyStore, "first" | "end" | "keyAt" | "valueAt">;
}

export interface Table {
  /** Set by `linkMetatable`. */
  readonly meta: Table | undefined;
  /** The value of key `i` at index `i`, from 0. It may have nils anywhere. */
  arr: Value[];
  /** `null` only without a metatable too, so that one comparison proves that a missing key is nil. */
  hash: KeyStore | null;
  [field: Field]: Value;
}

export interface LuaFunction {
  (site: Site, ...values: Value[]): Result;
  /** Of a compiled function: the site that describes it. */
  site?: Site;
  /** Of a main function, its `_ENV`; in a dialect with function environments, of any compiled function. */
  env?: Value;
  /** Of a host function: the JavaScript function that it calls. */
  host?: unknown;
  /** Of a host function outside a sandbox: what gives scripts its properties. */
  meta?: Table;
  /** Of a host object's method: that object. */
  owner?: Value;
  /** What GameMonkey calls as `(site, this, ...values)` and as `(site, ...values)`. One may be the function itself. */
  withThis?: LuaFunction;
  withoutThis?: LuaFunction;
  /** Of a main function, for a reload: the top-level variables that its functions share, or their cells. */
  variables?: () => [name: string, stored: unknown, isAssigned: boolean][];
  /** Of a main function, for a reload: what it returned. */
  result?: Value;
  /** Of a function that was reloaded: its new version. */
  successor?: LuaFunction;
}

/** A safe integer is a number and any other a bigint. */
export type Integer = number | bigint;
export type LuaNumber = number | bigint | Float;
export type Value = undefined | boolean | string | LuaNumber | Table | LuaFunction | Coroutine | Userdata;

declare const severalValues: unique symbol;
/** Any count of results but one. Only `results` makes these, because only some callers accept them. Never modified. */
export type Values = readonly Value[] & { readonly [severalValues]: true };

/** What a call returns when its coroutine has been suspended. */
export const SUSPENDED = null;
export type Suspended = typeof SUSPENDED;

export type Result = Value | Values | Suspended;

export type TypeName = "nil" | "boolean" | "number" | "string" | "table" | "function" | "thread" | "userdata";

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && (value as Table).hash !== undefined;
}

/** A JavaScript object, which stands in for a table even in the dialects that want a real one. */
export function isHostObject(value: Value): boolean {
  return value instanceof Userdata && "isReadOnly" in value;
}

export function isNumber(value: unknown): value is LuaNumber {
  return typeof value === "number" || value instanceof Float || typeof value === "bigint";
}

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

export function typeName(value: Value): TypeName {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  if (typeof value === "object") {
    if ((value as Table).hash !== undefined) return "table";
    if (value instanceof Float) return "number";
    return value instanceof Userdata ? "userdata" : "thread";
  }
  if (typeof value === "function") return "function";
  if (typeof value === "boolean") return "boolean";
  return value === undefined ? "nil" : "number";
}
