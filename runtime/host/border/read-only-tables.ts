import { raise, runtimeError } from "../../core/calls/errors.js";
import { rawEntries } from "../../core/tables/entries.js";
import { Hash } from "../../core/tables/hash.js";
import { recordOf } from "../../core/tables/table.js";
import type { KeyStore, Table, Value } from "../../core/model/values.js";
import { attachMetatable } from "../../lib/base/setmetatable.js";
import { emptyOut } from "../../lib/garbage/weak-tables.js";

const REFUSAL = "attempt to change a read-only table";

/** It holds every key of its table, so no write gets past it, not even `rawset`. */
class ReadOnlyStore implements KeyStore {
  readonly first = 0;
  readonly end: number;

  constructor(private readonly entries: KeyStore) {
    this.end = entries.end;
  }

  get(key: Value): Value {
    return this.entries.get(key);
  }

  find(key: Value): number {
    return this.entries.find(key);
  }

  keyAt(slot: number): Value {
    return this.entries.keyAt(slot);
  }

  valueAt(slot: number): Value {
    return this.entries.valueAt(slot);
  }

  set(): never {
    raise(REFUSAL);
  }
}

/** Has a table that no script has seen refuse all changes. It stays a real table, in every dialect. */
export function protect(table: Table): void {
  attachMetatable(table, recordOf({ __metatable: false, __newindex: (site) => runtimeError(site, REFUSAL) }));
  const store = new Hash();
  const entries = rawEntries(table);
  for (const [key, value] of entries) store.set(key, value);
  emptyOut(table, entries, new ReadOnlyStore(store));
}
