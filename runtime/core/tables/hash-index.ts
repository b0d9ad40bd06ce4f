import { spend } from "../model/meter.js";
import type { Value } from "../model/values.js";

/** V8 remembers the hash of a string, so for a long one a Map wins in the end. */
const LONGEST_HASHED = 24;
/** But the hash of a string longer than this is only its length. */
const LONGEST_IN_MAP = 16383;
/** Unknown to scripts, so that they cannot choose keys that collide. The order of keys does not depend on it. */
const SEED = (Math.random() * 2 ** 30) | 0;
const MULTIPLIER = 0x2c1b3c6d;

/**
 * Finds the slot of a key among a hash's entries. Integers and short strings use open addressing: a
 * Map calls into C++ for the hash of every new string, and takes several times as long to grow.
 */
export class HashIndex {
  /** For each bucket, its slot plus one, or 0 if it is empty; then its key's code. */
  private buckets: Int32Array | undefined = undefined;
  private count = 0;
  private others: Map<Value, number> | undefined = undefined;

  constructor(private readonly expected: number) {}

  find(key: Value, entries: Value[]): number {
    const code = codeOf(key);
    if (code < 0) return this.findOther(key);
    const buckets = this.buckets;
    return buckets === undefined ? -1 : buckets[probe(buckets, code, key, entries)] - 1;
  }

  findOther(key: Value): number {
    return this.others?.get(key) ?? -1;
  }

  add(key: Value, slot: number, entries: Value[]): void {
    const code = codeOf(key);
    if (code < 0) return void (this.others ??= new Map()).set(key, slot);
    let buckets = this.buckets;
    if (buckets === undefined || 3 * this.count > buckets.length) buckets = this.grow();
    const at = probe(buckets, code, key, entries);
    buckets[at] = slot + 1;
    buckets[at + 1] = code;
    this.count++;
  }

  /** A bucket stays, and no longer matches once its slot has lost the key. */
  remove(key: Value): void {
    this.others?.delete(key);
  }

  private grow(): Int32Array {
    const old = this.buckets;
    const size = old ? old.length * (old.length < 4096 ? 4 : 2) : 8 << (32 - Math.clz32(this.expected));
    const buckets = new Int32Array(size);
    for (let from = 0; old !== undefined && from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let at = old[from + 1] & (size - 2);
      while (buckets[at] !== 0) at = (at + 2) & (size - 2);
      buckets[at] = old[from];
      buckets[at + 1] = old[from + 1];
    }
    return (this.buckets = buckets);
  }
}

/** -1 for a key that belongs in the Map. */
function codeOf(key: Value): number {
  let code = SEED;
  if (typeof key === "string") {
    if (key.length > LONGEST_HASHED) {
      if (key.length <= LONGEST_IN_MAP) return -1;
      spend(key.length >> 3);
    }
    for (let at = 0; at < key.length; at++)
      code = Math.imul((code >>> 19) ^ code ^ key.charCodeAt(at), MULTIPLIER);
  } else if (typeof key === "number" && (key | 0) === key) code = Math.imul(code ^ key, MULTIPLIER);
  else if (typeof key === "number" && Number.isSafeInteger(key)) {
    code = Math.imul(Math.imul(code ^ (key / 2 ** 32), MULTIPLIER) ^ key, MULTIPLIER);
  } else return -1;
  code = Math.imul(code ^ (code >>> 15), MULTIPLIER);
  return (code ^ (code >>> 15)) & 0x3fffffff;
}

/** Where in `buckets` the key is, or where it belongs. */
function probe(buckets: Int32Array, code: number, key: Value, entries: Value[]): number {
  const mask = buckets.length - 2;
  let at = code & mask;
  while (buckets[at] !== 0 && (buckets[at + 1] !== code || !isSameKey(entries[2 * buckets[at] - 2], key))) {
    at = (at + 2) & mask;
  }
  return at;
}

/** Each type has a comparison of its own, because V8 makes a call of a `===` that has seen several. */
export function isSameKey(other: Value, key: Value): boolean {
  if (typeof key === "object") return other === key;
  if (typeof key === "string") return isSameString(other, key);
  return typeof key === "number" ? isSameNumber(other, key) : other === key;
}

export function isSameString(other: Value, key: string): boolean {
  return typeof other === "string" && other === key;
}

export function isSameNumber(other: Value, key: number): boolean {
  return typeof other === "number" && other === key;
}
