/**
 * A value whose type the compiler knows is `Typed`: an int and a float are both plain numbers. Any other is
 * `Dynamic`, and tells its own type: there a float that equals an int is in a `Float`, as Lua's is. Members and
 * entries hold dynamic values, so their value also tells the type that they keep.
 */
import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { Float, Userdata } from "../../../core/model/values.js";
import { elementOf, type Scalar, type Signature, type Type } from "./types.js";
import { Vector } from "./vector.js";

export type Typed = number | boolean | string | Vector | TinObject | List | Hashtable;
export type Dynamic = Typed | Float;

/** Takes typed values, after `self` in a method. A `void` function gives `undefined`. */
// oxlint-disable-next-line no-explicit-any
export type Code = (site: Site, ...values: any[]) => any;

/** By the keys of operations/calls.ts: what calls have resolved to. */
export type CallCache = Record<string, Code | undefined>;

/** A function or a method. It stays when it is defined again, so compiled code may hold it. */
export interface Routine {
  signature: Signature;
  /** Absent until it has a body. */
  origin: "built-in" | "host" | "script" | undefined;
  /** Gives a typed value of the declared type. */
  code: Code;
  /** Gives a dynamic value, which need not be of the declared type. */
  dynamic: Code;
}

/** What stands behind the objects of a class that is written in JavaScript. */
export interface NativeClass {
  /** A subclass has accessors for members that the instance holds. */
  Handle: typeof TinObject;
  /** Gives the `payload`. */
  create(object: TinObject): unknown;
  destroy?: Code;
}

export class Namespace {
  parent: Namespace | undefined = undefined;
  native: NativeClass | undefined = undefined;
  readonly routines = new Map<string, Routine>();
  readonly calls: CallCache = {};

  constructor(readonly name: string) {}
}

/** `first` and its ancestors. */
export function chainOf(first: Namespace | undefined): Namespace[] {
  const chain: Namespace[] = [];
  for (let namespace = first; namespace; namespace = namespace.parent) chain.push(namespace);
  return chain;
}

/** Stays empty, so that each call on a dead object takes the slow way. */
export const NO_CALLS: CallCache = {};

/** A handle. Its members are `$` properties, which are cleared when it is destroyed. */
export class TinObject extends Userdata {
  [member: `$${string}`]: Dynamic | undefined;
  isAlive = false;
  calls = NO_CALLS;
  namespace: Namespace | undefined = undefined;
  isDying = false;
  /** The group that owns it. */
  owner: TinObject | undefined = undefined;
  /** The sets that hold it, and its waiting requests. */
  sets: Set<TinObject> | undefined = undefined;
  requests: Set<number> | undefined = undefined;
  /** Its neighbours among the live objects of its name. */
  older: TinObject | undefined = undefined;
  newer: TinObject | undefined = undefined;

  constructor(
    readonly id: number,
    readonly name = "",
  ) {
    super(undefined, undefined);
  }

  /** As a vector's `isVector`, for speed. */
  get isHandle(): boolean {
    return true;
  }
}

export const NONE: TinObject = /* @__PURE__ */ new TinObject(0);

/** An array, of typed values. */
export class List {
  constructor(
    readonly type: Scalar,
    readonly items: Typed[],
  ) {}
}

/** Several keys are joined by a zero byte. */
export class Hashtable extends Map<string, Dynamic> {}

const ITEM_BYTES = 8;
const VECTOR_BYTES = 72;

export function newList(type: Scalar, size: number): List {
  allocate(size * (type === "vector3f" ? VECTOR_BYTES : ITEM_BYTES));
  const items: Typed[] = [];
  while (items.length < size) items.push(zeroOf(type));
  return new List(type, items);
}

export function zeroOf(type: Type, size = 0): Typed {
  if (type === "int" || type === "float") return 0;
  if (type === "string") return "";
  if (type === "bool") return false;
  if (type === "object") return NONE;
  if (type === "vector3f") return new Vector(0, 0, 0);
  return type === "hashtable" ? new Hashtable() : newList(elementOf(type)!, size);
}

/** A float as a dynamic value. */
export function box(value: number): number | Float {
  return (value | 0) === value ? new Float(value) : value;
}

export function isFloat(value: Dynamic | undefined): value is number | Float {
  return typeof value === "number" ? (value | 0) !== value : value instanceof Float;
}

/** Of a dynamic value that is an int or a float. */
export function unbox(value: number | Float): number {
  return typeof value === "number" ? value : value.value;
}

export function toDynamic(type: string, value: Typed): Dynamic {
  return type === "float" ? box(value as number) : value;
}

export function typeOf(value: Dynamic): Type {
  if (typeof value === "number") return (value | 0) === value ? "int" : "float";
  if (typeof value !== "object") return typeof value === "string" ? "string" : "bool";
  if (value instanceof Float) return "float";
  if (value instanceof Vector) return "vector3f";
  if (value instanceof TinObject) return "object";
  return value instanceof List ? `${value.type}[]` : "hashtable";
}

/** Where a single value is wanted, an array stands for its first element. */
export function single(value: Dynamic): Dynamic {
  return value instanceof List ? toDynamic(value.type, value.items[0] ?? zeroOf(value.type)) : value;
}

/** What a value is now, whatever is stored later in the place that it was read from. */
export function kept(value: Dynamic): Dynamic {
  return value instanceof Vector ? value.copy() : value;
}
