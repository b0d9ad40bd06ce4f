import type { Field, KeyStore, Table, Value } from "../model/values.js";

/**
 * The `hash` of a table that has a metatable but no keys for a hash. The tables of one metatable share one, which
 * has a property for each field that they inherit. That holds the table where the field is, so a new value there
 * shows at once, and only a new field or a new link makes a lineage stale. Compiled code finds a method at any
 * depth as `object.hash.$name.$name`.
 */
export class Lineage implements KeyStore {
  [field: Field]: Table | undefined;
  declare readonly first: number;
  declare readonly end: number;
  /** Whether a field that it lacks is nil. */
  isComplete = false;

  /** `meta` is absent where it knows nothing: in `NO_KEYS`, and once it is stale. */
  constructor(public meta: Table | undefined) {
    this.first = this.end = 0;
  }

  get(): Value {
    return undefined;
  }

  /** Only nil arrives here: `ownHash` gives a table its own store first. */
  set(): void {}

  find(): number {
    return -1;
  }

  keyAt(): Value {
    return undefined;
  }

  valueAt(): Value {
    return undefined;
  }
}

export const NO_KEYS = new Lineage(undefined);

/** Where the keys of a table are that are neither items nor fields, if it has a place for them. */
export function storeOf({ hash }: Table): KeyStore | null {
  return hash instanceof Lineage ? null : hash;
}

/** The `hash` of a table that has no store. */
export function withoutKeys(table: Table): KeyStore | null {
  return table.meta === undefined ? null : NO_KEYS;
}

interface Tracing {
  /** False once there is code of format 1, which replaces an `__index` unseen. */
  isAllowed: boolean;
  lineageOf?: (meta: Table) => Lineage;
  endAll?: () => void;
}

/** The functions come with `setmetatable`, so that a program without it does not bundle them. */
export const tracing: Tracing = { isAllowed: true };

export function stopTracing(): void {
  tracing.isAllowed = false;
  tracing.endAll?.();
}

/** The `hash` of a metatable that objects share until a script asks for it. */
export const SHARED = new Lineage(undefined);
