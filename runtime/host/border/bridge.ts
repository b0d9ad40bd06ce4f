import type { State } from "../../core/model/state.js";
import type { Table, Value } from "../../core/model/values.js";
import type { HostObject } from "./host-object.js";

/** The script's value behind a view, a function or an iterator that JavaScript was given. */
export interface Origin<Kind extends Value = Value> {
  readonly state: State;
  /** A reload replaces a function here. */
  value: Kind;
  /** Of a view with a declared type: gives what JavaScript is to see of a field. */
  adapt?: (name: string, member: unknown) => unknown;
}

export const origins: WeakMap<object, Origin> = /* @__PURE__ */ new WeakMap();

/** What a state remembers of the values that crossed its border, so that each keeps its identity. */
export interface Bridge {
  readonly imported: WeakMap<object, Value>;
  readonly exported: WeakMap<object, object>;
  /** A table has a second view, for while it is a sequence. */
  readonly arrayViews: WeakMap<Table, object>;
  /** `null` and symbols, which a WeakMap cannot hold. */
  readonly tokens: Map<symbol | null, Value>;
  /** The metatables of host objects, by prototype. */
  readonly metatables: WeakMap<object, Table>;
  /** The exception that most recently became a Lua error. */
  exception: { thrown: unknown; value: Value } | undefined;
  /** Whether `runAsync` or `asAsync` is at work, though perhaps in code that cannot wait. */
  isInAsyncCall: boolean;
  /** See promise-guards.ts. */
  guardMember?(state: State, name: unknown, value: Value, view?: object): unknown;
  tetherCallbacks?(state: State, method: Function, values: Value[]): Value[];
  /** Of every state that is `sandboxed`. See sandbox-rules.ts. */
  sandbox?: {
    forbids(host: HostObject, name: PropertyKey): boolean;
    /** `holder` is the prototype from which `object` has `method`. */
    isUncounted(object: object, holder: object, method: Function): boolean;
    compilesCode(value: object): boolean;
  };
  /** What `require "js"` has besides the properties of the global object. */
  helpers: Record<string, Value> | undefined;
}

function createBridge(): Bridge {
  return {
    imported: new WeakMap(),
    exported: new WeakMap(),
    arrayViews: new WeakMap(),
    tokens: new Map(),
    metatables: new WeakMap(),
    exception: undefined,
    isInAsyncCall: false,
    helpers: undefined,
  };
}

export function bridgeOf(state: State): Bridge {
  return state.slot(createBridge);
}

export function isDistrusted(state: State): boolean {
  return state.sandboxed || state.limiter !== undefined;
}

/** The key of a sequence's first item. */
export function firstIndex(state: State): number {
  return state.dialect.conversion?.firstIndex ?? 1;
}

/** The entry of `key`, which `create` makes the first time. */
export function cached<Key, Item>(
  cache: { get(key: Key): Item | undefined; set(key: Key, item: Item): unknown },
  key: Key,
  create: () => NoInfer<Item>,
): Item {
  let item = cache.get(key);
  if (item === undefined) cache.set(key, (item = create()));
  return item;
}
