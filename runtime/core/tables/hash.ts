import { fieldCount } from "./fields.js";
import { HashIndex } from "./hash-index.js";
import type { KeyStore, Value } from "../model/values.js";

/** Up to this many slots, a scan beats building an index. */
const SCAN_LIMIT = 8;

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
    const slot = this.find(key);
    return slot < 0 ? undefined : this.valueAt((this.recent = slot));
  }

  find(key: Value): number {
    const { entries, end, index } = this;
    if (index !== undefined) return index.find(key, entries);
    if (!this.isRun) return scan(entries, end, key);
    if (end === 0 || typeof key !== "number" || (key | 0) !== key) return -1;
    const slot = key - (entries[0] as number);
    return slot >= 0 && slot < end ? slot : -1;
  }

  set(key: Value, value: Value): void {
    this.put(this.find(key), key, value);
  }

  /** Stores, if `key` is the one that was read last and still has a value. */
  replaceRecent(key: Value, value: Value): boolean {
    const slot = this.recent;
    if (slot >= this.end || this.keyAt(slot) !== key || this.valueAt(slot) === undefined) return false;
    this.put(slot, key, value);
    return true;
  }

  /** `slot` is what `find` gave for `key`. */
  put(slot: number, key: Value, value: Value): void {
    // A cleared slot before `first` is not revived: a worklist would scan the gap behind it again and again.
    if (slot < this.first) {
      if (value !== undefined) this.add(key, value);
      return;
    }
    if (this.valueAt(slot) === undefined) this.live++;
    this.entries[2 * slot + 1] = value;
    if (value !== undefined) return;
    this.live--;
    while (this.first < this.end && this.valueAt(this.first) === undefined) this.first++;
  }

  private add(key: Value, value: Value): void {
    if (this.end > 2 * this.live + 64 || (this.end === SCAN_LIMIT && this.live < 6)) this.compact();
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

  /** Takes in the entry at `end`. */
  private admit(key: Value): void {
    const slot = this.end++;
    if (this.index !== undefined) return this.index.add(key, slot, this.entries);
    this.isRun &&=
      typeof key === "number" && (key | 0) === key && (slot === 0 || key - slot === this.entries[0]);
    if (this.isRun || slot < SCAN_LIMIT) return;
    this.index = new HashIndex(this.live);
    for (let each = 0; each <= slot; each++) this.index.add(this.keyAt(each), each, this.entries);
  }

  private compact(): void {
    const { entries, first, end } = this;
    this.first = this.end = 0;
    this.index = undefined;
    this.isRun = true;
    for (let slot = first; slot < end; slot++) {
      if ((entries[2 * this.end + 1] = this.valueAt(slot)) === undefined) continue;
      this.admit((entries[2 * this.end] = this.keyAt(slot)));
    }
    // A short array keeps its room, which a queue is about to fill again.
    if (entries.length > 2048) entries.length = 2 * this.end;
    else for (let at = 2 * this.end; at < 2 * end; at++) entries[at] = undefined;
  }
}

/** Whether a missing property proves that a table lacks the key. False for the `hash` of what is no table. */
export function hidesNoField(hash: KeyStore | null | undefined): boolean {
  return (
    hash === null || (hash instanceof Hash && (hash.knownFields < 0 || hash.knownFields === fieldCount()))
  );
}

/** Strings have a loop of their own, because V8 makes a call of a `===` that has seen several types. */
function scan(entries: Value[], end: number, key: Value): number {
  let slot = end - 1;
  if (typeof key === "string") {
    for (let other; slot >= 0 && (typeof (other = entries[2 * slot]) !== "string" || other !== key);) slot--;
  } else while (slot >= 0 && entries[2 * slot] !== key) slot--;
  return slot;
}
