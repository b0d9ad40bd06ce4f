import { collectNow, releaseWeakTargets } from "#platform";
import { current } from "../../core/model/current.js";
import { allocate, spend, withMeter } from "../../core/model/meter.js";
import { NO_ITEMS } from "../../core/model/new-table.js";
import { Float, type KeyStore, type Table, type Value } from "../../core/model/values.js";
import { rawEntries } from "../../core/tables/entries.js";
import { fieldOf, isMetamethodKey } from "../../core/tables/fields.js";
import { withoutKeys } from "../../core/tables/lineage.js";
import { noteChange, rawSet } from "../../core/tables/table.js";
import { collectBeforeSweep, collector, mayCollect } from "./collector.js";
import { collectIfOwed } from "./pacing.js";

type Held = Value | WeakRef<object>;

interface Entry {
  slot: number;
  value: Held;
}

/** What an entry is charged against a memory limit, for its record and its WeakRefs. */
const ENTRY_BYTES = 128;
const FIRST_SWEEP = 16;
/** Letting go of WeakRef targets costs as much as making a hundred. */
const SWEEP_WORTH_RELEASING = 1024;

/**
 * Reading a WeakRef keeps its target alive, so a loop that waits for one value to go would never end. After
 * this many reads in a row there is a collection, and each one in vain makes the next wait longer.
 */
let patience = 2 ** 18;

function isCollectable(value: Value): value is Value & object {
  return typeof value === "function" || (typeof value === "object" && !(value instanceof Float));
}

function strong(held: Held): Value {
  if (!(held instanceof WeakRef)) return held;
  collectIfOwed();
  return held.deref() as Value;
}

/** Reading a WeakRef is a call into the engine, so traversals share what they have read until the next collection. */
class StrongView {
  private readonly keys: Value[] = [];
  private readonly entries: (Entry | undefined)[] = [];

  constructor(private readonly store: WeakStore) {}

  get first(): number {
    return this.store.first;
  }

  get end(): number {
    return this.store.end;
  }

  keyAt(slot: number): Value {
    return this.keys[slot];
  }

  valueAt(slot: number): Value {
    const { store, keys, entries } = this;
    while (keys.length <= slot) entries.push(store.entryOf((keys[keys.length] = store.keyAt(keys.length))));
    const value = strong(entries[slot]?.value);
    if (value === undefined && slot === store.first) store.first++;
    return value;
  }
}

/** The entry of a weak key is reachable only through that key, which makes the table an ephemeron. */
class WeakStore implements KeyStore {
  first = 0;
  private keys: Held[] = [];
  private readonly byWeakKey = new WeakMap<object, Entry>();
  private readonly byKey = new Map<Value, Entry>();
  private nextSweep = FIRST_SWEEP;
  private shared: WeakRef<StrongView> | undefined = undefined;
  private polledSlot = -1;
  private polls = 0;

  constructor(readonly mode: string) {}

  get end(): number {
    return this.keys.length;
  }

  get(key: Value): Value {
    const entry = this.entriesFor(key).get(key);
    if (!(entry?.value instanceof WeakRef)) return entry?.value;
    this.polls = entry.slot === this.polledSlot ? this.polls + 1 : 0;
    this.polledSlot = entry.slot;
    if (this.polls > patience && mayCollect()) {
      this.polls = 0;
      collectNow();
      if (entry.value.deref() !== undefined) patience *= 4;
    }
    return strong(entry.value);
  }

  entryOf(key: Value): Entry | undefined {
    return this.entriesFor(key).get(key);
  }

  view(): StrongView {
    let view = this.shared?.deref();
    if (view === undefined) this.shared = new WeakRef((view = new StrongView(this)));
    return view;
  }

  find(key: Value): number {
    return this.entriesFor(key).get(key)?.slot ?? -1;
  }

  keyAt(slot: number): Value {
    return strong(this.keys[slot]);
  }

  valueAt(slot: number): Value {
    const value = this.get(this.keyAt(slot));
    if (value === undefined && slot === this.first) this.first++;
    return value;
  }

  set(key: Value, value: Value): void {
    const entries = this.entriesFor(key);
    const entry = entries.get(key);
    const held = this.mode.includes("v") && isCollectable(value) ? new WeakRef(value) : value;
    if (entry !== undefined) {
      entry.value = held;
      if (value !== undefined) this.first = Math.min(this.first, entry.slot);
    } else if (value !== undefined) {
      allocate(ENTRY_BYTES);
      if (this.keys.length >= this.nextSweep) this.sweep();
      entries.set(key, { slot: this.keys.length, value: held });
      this.keys.push(entries === this.byKey ? key : new WeakRef(key as object));
    }
  }

  private entriesFor(key: Value): Map<Value, Entry> {
    return this.mode[0] === "k" && isCollectable(key) ? (this.byWeakKey as Map<never, Entry>) : this.byKey;
  }

  private sweep(): void {
    let slot = (this.first = 0);
    const size = this.keys.length;
    this.shared = undefined;
    collectBeforeSweep(size);
    this.keys = this.keys.filter((held) => {
      const key = strong(held);
      const entry = this.entriesFor(key).get(key);
      const isLive = strong(entry?.value) !== undefined;
      if (isLive) entry!.slot = slot++;
      else this.entriesFor(key).delete(key);
      return isLive;
    });
    this.nextSweep = 2 * slot + FIRST_SWEEP;
    if (size >= SWEEP_WORTH_RELEASING) releaseWeakTargets();
  }
}

/** Moves a table's entries to the store that a `__mode` asks for, unless they are there. */
export function applyWeakness(table: Table, requested: Value): void {
  const letters = typeof requested === "string" ? requested : "";
  const mode = (letters.includes("k") ? "k" : "") + (letters.includes("v") ? "v" : "");
  if (mode === (table.hash instanceof WeakStore ? table.hash.mode : "")) return;
  current.state.slot(collector).isObserved = true;
  const entries = rawEntries(table).filter(([key]) => typeof key !== "string" || !isMetamethodKey(key));
  // No limit may stop the move half way.
  spend(entries.length);
  allocate(entries.length * ENTRY_BYTES);
  emptyOut(table, entries, mode === "" ? null : new WeakStore(mode));
  withMeter(undefined, () => entries.forEach(([key, value]) => rawSet(table, key, value)));
}

/** Takes `entries` out of the table's own places, and leaves its keys to `store`. */
export function emptyOut(table: Table, entries: [Value, Value][], store: KeyStore | null): void {
  for (const [key] of entries) {
    const field = typeof key === "string" ? fieldOf(key) : undefined;
    if (field === undefined) continue;
    // A raw field cannot be deleted.
    table[field] = undefined;
    delete table[field];
  }
  // A loop that is under way may hold the array.
  table.arr.length = 1;
  table.arr = NO_ITEMS;
  noteChange(table.hash);
  table.hash = store ?? withoutKeys(table);
}
