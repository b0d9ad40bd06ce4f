import type { Value } from "./values.js";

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
}

/** Up to this many slots, a scan beats building an index. */
const SCAN_LIMIT = 8;

/** The store of an ordinary table. Any other store holds all of its table's keys but metamethods. */
export class Hash implements KeyStore {
  keys: Value[] = [];
  values: Value[] = [];
  first = 0;
  live = 0;
  /** The table's array has only nils below this index. */
  arrayStart = 0;
  /** How many more integer keys to take before looking whether they would fit the array. */
  untilRebalance = 0;
  /** Open addressing for int32 keys, which is several times as fast as a Map. Holds slots, or -1. */
  private buckets: number[] | undefined = undefined;
  private integerCount = 0;
  private others: Map<Value, number> | undefined = undefined;

  get end(): number {
    return this.keys.length;
  }

  keyAt(slot: number): Value {
    return this.keys[slot];
  }

  valueAt(slot: number): Value {
    return this.values[slot];
  }

  get(key: Value): Value {
    const slot = this.find(key);
    return slot < 0 ? undefined : this.values[slot];
  }

  find(key: Value): number {
    const keys = this.keys;
    if (keys.length <= SCAN_LIMIT) {
      let slot = keys.length - 1;
      while (slot >= 0 && keys[slot] !== key) slot--;
      return slot;
    }
    if (typeof key === "number" && (key | 0) === key) {
      return this.buckets === undefined ? -1 : this.buckets[this.bucketOf(this.buckets, key)];
    }
    return this.others?.get(key) ?? -1;
  }

  set(key: Value, value: Value): void {
    this.put(this.find(key), key, value);
  }

  /** `slot` is what `find` gave for `key`. */
  put(slot: number, key: Value, value: Value): void {
    const values = this.values;
    // A cleared slot before `first` is not revived: a worklist would scan the gap behind it again and again.
    if (slot < this.first) {
      if (value !== undefined) this.add(key, value);
      return;
    }
    if (values[slot] === undefined) this.live++;
    values[slot] = value;
    if (value !== undefined) return;
    this.live--;
    while (this.first < values.length && values[this.first] === undefined) this.first++;
  }

  private add(key: Value, value: Value): void {
    if (this.keys.length > 2 * this.live + 32 || (this.keys.length === SCAN_LIMIT && this.live < 6)) {
      this.compact();
    }
    const count = this.keys.push(key);
    this.values.push(value);
    this.live++;
    if (count === SCAN_LIMIT + 1) this.indexAll();
    else if (count > SCAN_LIMIT) this.index(count - 1);
  }

  private compact(): void {
    const values = this.values;
    this.keys = this.keys.filter((_, slot) => values[slot] !== undefined);
    this.values = values.filter((value) => value !== undefined);
    this.first = this.integerCount = 0;
    this.buckets = this.others = undefined;
    if (this.live > SCAN_LIMIT) this.indexAll();
  }

  private indexAll(): void {
    for (let slot = 0; slot < this.keys.length; slot++) this.index(slot);
  }

  private index(slot: number): void {
    const key = this.keys[slot];
    if (typeof key !== "number" || (key | 0) !== key) {
      (this.others ??= new Map()).set(key, slot);
      return;
    }
    let buckets = this.buckets;
    if (buckets === undefined || this.integerCount * 2 > buckets.length) buckets = this.growBuckets();
    buckets[this.bucketOf(buckets, key)] = slot;
    this.integerCount++;
  }

  private growBuckets(): number[] {
    const old = this.buckets ?? [];
    // oxlint-disable-next-line no-new-array
    const buckets = new Array<number>(1 << (33 - Math.clz32(Math.max(this.integerCount, 16)))).fill(-1);
    for (const slot of old) if (slot >= 0) buckets[this.bucketOf(buckets, this.keys[slot] as number)] = slot;
    return (this.buckets = buckets);
  }

  /** The bucket that holds `key`, or the empty one where it belongs. */
  private bucketOf(buckets: number[], key: number): number {
    const mask = buckets.length - 1;
    let bucket = (Math.imul(key, 0x9e3779b1) >>> Math.clz32(mask)) | 0;
    for (let slot; (slot = buckets[bucket]) >= 0 && this.keys[slot] !== key;) bucket = (bucket + 1) & mask;
    return bucket;
  }
}
