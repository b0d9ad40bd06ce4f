import { NO_ITEMS } from "../../core/model/new-table.js";
import type { KeyStore, Table, Value } from "../../core/model/values.js";
import { rawEntries } from "../../core/tables/entries.js";
import { noteChange, rawGet, rawSet } from "../../core/tables/table.js";

/** Closures cannot be given another table, so the one that they hold comes to read and write `target`. */
export function makeAlias(alias: Table, target: Table): void {
  noteChange(alias.hash);
  for (const property of Object.keys(alias)) Reflect.deleteProperty(alias, property);
  Object.defineProperties(alias, {
    arr: { value: NO_ITEMS, writable: true },
    hash: { value: new AliasStore(target), writable: true },
  });
  // Compiled code reads and writes `meta` and the fields directly.
  const forwarding: ProxyHandler<object> = {
    get: (_, property) => Reflect.get(target, property),
    set: (_, property, value) => Reflect.set(target, property, value),
  };
  Object.setPrototypeOf(alias, new Proxy({}, forwarding));
}

/** Slot 0 is always empty. Every traversal starts there, which is when the keys are brought up to date. */
class AliasStore implements KeyStore {
  readonly first = 0;
  readonly #keys: Value[] = [undefined];
  readonly #slots = new Map<Value, number>();

  constructor(private readonly target: Table) {}

  get end(): number {
    return this.#keys.length;
  }

  get(key: Value): Value {
    return rawGet(this.target, key);
  }

  set(key: Value, value: Value): void {
    rawSet(this.target, key, value);
  }

  find(key: Value): number {
    if (!this.#slots.has(key)) this.#learnKeys();
    return this.#slots.get(key) ?? -1;
  }

  keyAt(slot: number): Value {
    return this.#keys[slot];
  }

  valueAt(slot: number): Value {
    return slot > 0 ? this.get(this.#keys[slot]) : void this.#learnKeys();
  }

  #learnKeys(): void {
    for (const [key] of rawEntries(this.target)) {
      if (!this.#slots.has(key)) this.#slots.set(key, this.#keys.push(key) - 1);
    }
  }
}
