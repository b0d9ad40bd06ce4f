import { MOST_ITEMS, outOfMemory } from "../model/new-table.js";
import type { KeyStore, Table, Value } from "../model/values.js";
import { FieldList } from "./field-list.js";
import { fieldCount, fieldOf } from "./fields.js";
import { HashIndex } from "./hash-index.js";
import { Lineage, NO_KEYS } from "./lineage.js";

/** Up to this many slots, a scan beats building an index. */
const SCAN_LIMIT = 8;
const OBJECT_SCAN_LIMIT = 24;
/** A longer string is let go when it is cleared as a key, as an object is. */
const LONGEST_KEPT = 40;
const MOST_SLOTS = MOST_ITEMS / 2;

/** The store of an ordinary table. Any other store holds all of its table's keys but metamethods. */
export class Hash implements KeyStore {
  /** The key of each slot, then its value. */
  entries: Value[] = [];
  first = 0;
  end = 0;
  live = 0;
  /** The table's array has only nils below this index. */
  arrayStart = 0;
  /** How long that array was before `#` cut it, until the next number is added. A cleared slot below that is stale. */
  arrayEnd = 0;
  /** How many nils walks have skipped in long gaps of that array. */
  nilsWalked = 0;
  /** How many more integer keys to take before looking whether they would fit the array. */
  untilRebalance = 0;
  /** How many fields were known when it took its first string key, or -1 before that. */
  knownFields = -1;
  /** Whether it has ever taken a number as a key. */
  hasNumbers = false;
  /** Of a metatable: the lineage of its tables. */
  instances: Lineage | undefined = undefined;
  /** Of a class: the lineage of the tables whose metatable is just `{ __index = class }`. */
  heirs: Lineage | undefined = undefined;
  /** Who has to hear when the table gets a string key, another `__index` or another metatable. */
  onChange: ((hash: Hash) => void) | undefined = undefined;
  fieldList: FieldList | undefined = undefined;
  /** Whether the table has a metatable, which a helper would take long to read from the table itself. */
  hasMetatable = false;
  /** Whether a traversal may be under way. An insertion ends them all. */
  isWalked = false;
  /** The slots of objects that were cleared as keys in the middle of a traversal. */
  private cleared: WeakMap<object, number> | undefined = undefined;
  /** The slot that was read last, which is often the next to be written. */
  private recent = 0;
  /** While the keys are consecutive integers, as a queue's are, a subtraction gives the slot. */
  private isRun = true;
  private index: HashIndex | undefined = undefined;

  keyAt(slot: number): Value {
    return this.entries[2 * slot];
  }

  valueAt(slot: number): Value {
    return this.entries[2 * slot + 1];
  }

  get(key: Value): Value {
    return this.read(this.find(key));
  }

  /** `slot` is what a search gave. */
  read(slot: number): Value {
    return slot < 0 ? undefined : this.entries[2 * (this.recent = slot) + 1];
  }

  find(key: Value): number {
    if (typeof key === "string") return this.findString(key);
    return typeof key === "number" ? this.findNumber(key) : this.findOther(key);
  }

  findString(key: string): number {
    const { entries, index } = this;
    if (index !== undefined) return index.findString(key, entries);
    let slot = this.end - 1;
    for (; slot >= 0; slot--) {
      const other = entries[2 * slot];
      if (typeof other === "string" && other === key) break;
    }
    return slot;
  }

  findNumber(key: number): number {
    const { entries, end, index } = this;
    if (index !== undefined) return index.findNumber(key, entries);
    let slot = end - 1;
    if (this.isRun && slot >= 0) {
      slot = key - (entries[0] as number);
      return (key | 0) === key && slot >= 0 && slot < end ? slot | 0 : -1;
    }
    for (; slot >= 0; slot--) {
      const other = entries[2 * slot];
      if (typeof other === "number" && other === key) break;
    }
    return slot;
  }

  /** For a key that is neither a string nor a number. */
  findOther(key: Value): number {
    const { entries, index } = this;
    if (index !== undefined) return index.findOther(key);
    if (typeof key !== "object") return key === undefined ? -1 : this.scanForRare(key);
    let slot = this.end - 1;
    for (; slot >= 0; slot--) {
      const other = entries[2 * slot];
      if (typeof other === "object" && other === key) break;
    }
    return slot;
  }

  private scanForRare(key: Value): number {
    let slot = this.end - 1;
    while (slot >= 0 && this.entries[2 * slot] !== key) slot--;
    return slot;
  }

  set(key: Value, value: Value): void {
    this.put(this.find(key), key, value);
  }

  /** Stores, if `key` is the one that was read last and still has a value. */
  replaceRecent(key: Value, value: Value): boolean {
    const { entries, recent } = this;
    if (recent >= this.end || value === undefined || entries[2 * recent + 1] === undefined) return false;
    const isSame = isSameKey(entries[2 * recent], key);
    if (isSame) entries[2 * recent + 1] = value;
    return isSame;
  }

  /** `slot` is what the latest search gave, which was for `key`. */
  put(slot: number, key: Value, value: Value): void {
    // A cleared slot before `first` is not revived: a worklist would scan the gap behind it again and again.
    if (slot < this.first) {
      if (value !== undefined) this.add(key, value);
      return;
    }
    if (this.valueAt(slot) === undefined) this.live++;
    this.entries[2 * slot + 1] = value;
    if (value === undefined) this.clear(slot, key);
  }

  private clear(slot: number, key: Value): void {
    this.live--;
    while (this.first < this.end && this.valueAt(this.first) === undefined) this.first++;
    const isObject = typeof key === "object" || typeof key === "function";
    if (!isObject && (typeof key !== "string" || key.length <= LONGEST_KEPT)) return;
    // A traversal from a key that is not found goes on at `first`, so only a later slot has to be remembered.
    if (this.isWalked && slot >= this.first) {
      if (!isObject) return;
      (this.cleared ??= new WeakMap()).set(key, slot);
    }
    this.entries[2 * slot] = undefined;
    this.index?.remove(key);
  }

  /** The slot after which a traversal from `key` goes on, if the key may have been there. */
  seek(key: Value): number | undefined {
    const slot = this.cleared?.get(key as object) ?? this.find(key);
    if (slot >= 0) return slot;
    for (let dead = this.first - 1; dead >= 0; dead--) if (this.keyAt(dead) === undefined) return dead;
    return undefined;
  }

  private add(key: Value, value: Value): void {
    this.isWalked = false;
    this.cleared = undefined;
    if (this.end >= MOST_SLOTS) outOfMemory();
    if (this.end > 2 * this.live + 64 || (this.end === SCAN_LIMIT && this.live < 6)) {
      this.compact();
      if (this.index !== undefined) this.find(key);
    }
    // A literal has no spare room, which most small tables would never use.
    if (this.end === 0) this.entries = [key, value, undefined, undefined];
    else {
      this.entries[2 * this.end] = key;
      this.entries[2 * this.end + 1] = value;
    }
    if (typeof key === "number") this.hasNumbers = true;
    else if (this.knownFields < 0 && typeof key === "string") this.knownFields = fieldCount();
    this.live++;
    this.admit(key);
  }

  /** Takes in the entry at `end`, whose key was sought last. */
  private admit(key: Value): void {
    const slot = this.end++;
    if (this.index !== undefined) return this.index.add(key, slot);
    this.isRun &&=
      typeof key === "number" && (key | 0) === key && (slot === 0 || key - slot === this.entries[0]);
    if (!this.isRun && slot >= (typeof key === "object" && !this.hasNumbers ? OBJECT_SCAN_LIMIT : SCAN_LIMIT))
      this.buildIndex();
  }

  private buildIndex(): void {
    const index = (this.index = new HashIndex(this.live));
    for (let slot = 0; slot < this.end; slot++) {
      const key = this.keyAt(slot);
      if (key === undefined) continue;
      this.find(key);
      index.add(key, slot);
    }
  }

  private compact(): void {
    const { entries, first, end } = this;
    this.first = this.end = 0;
    this.index = undefined;
    this.isRun = true;
    for (let slot = first; slot < end; slot++) {
      if ((entries[2 * this.end + 1] = this.valueAt(slot)) === undefined) continue;
      const key = (entries[2 * this.end] = this.keyAt(slot));
      if (this.index !== undefined) this.find(key);
      this.admit(key);
    }
    // A short array keeps its room, which a queue is about to fill again.
    if (entries.length > 2048) entries.length = 2 * this.end;
    else for (let at = 2 * this.end; at < 2 * end; at++) entries[at] = undefined;
  }
}

/** Each common type has a comparison of its own, which V8 then keeps inline. False for the rare types. */
function isSameKey(other: Value, key: Value): boolean {
  if (typeof key === "string") return typeof other === "string" && other === key;
  if (typeof key === "number") return typeof other === "number" && other === key;
  return typeof key === "object" && typeof other === "object" && other === key;
}

/** The store of a table that is about to get a key. */
export function ownHash(table: Table): KeyStore {
  const { hash } = table;
  if (hash !== null && !(hash instanceof Lineage)) return hash;
  const own = (table.hash = new Hash());
  own.hasMetatable = hash !== null;
  return own;
}

/** A hash with more slots is not searched for names that have become fields. */
const MOST_CHECKED = 256;

/** Whether a missing property proves that a table lacks the key. False for the `hash` of what is no table. */
export function hidesNoField(hash: KeyStore | null | undefined): boolean {
  if (!(hash instanceof Hash)) return hash === null || hash instanceof Lineage;
  return hash.knownFields < 0 || hash.knownFields === fieldCount() || checkFields(hash);
}

function checkFields(hash: Hash): boolean {
  if (hash.knownFields === 0 || hash.end > MOST_CHECKED) return false;
  const hides = hash.entries.some((key, at) => at % 2 === 0 && typeof key === "string" && fieldOf(key));
  hash.knownFields = hides ? 0 : fieldCount();
  return !hides;
}

/** `hidesNoField` for a getter, which leaves a lineage that lacks the field to the runtime. */
export function showsAllFields(hash: KeyStore | undefined): boolean {
  return hash === NO_KEYS || (hash instanceof Hash && hidesNoField(hash));
}

/** Whether compiled code may add a field to the table without telling the runtime, unless it has a `__newindex`. */
export function takesFields(hash: KeyStore | null | undefined): boolean {
  return hash instanceof Hash
    ? hash.onChange === undefined && hash.fieldList === undefined && hidesNoField(hash)
    : hash === null || hash instanceof Lineage;
}

/** Whether a table's hash has nothing to do with its integer keys. */
export function hasItemsInArray(hash: KeyStore | null): boolean {
  return hash instanceof Hash
    ? !hash.hasNumbers && hash.arrayStart === 0
    : hash === null || hash instanceof Lineage;
}
