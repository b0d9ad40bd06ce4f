import { spend } from "../model/meter.js";
import type { Value } from "../model/values.js";

/** V8 remembers the hash of a string, so for a long one a Map wins in the end. */
const LONGEST_HASHED = 24;
/** But the hash of a string longer than this is only its length. */
const LONGEST_IN_MAP = 16383;
/** Unknown to scripts, so that they cannot choose keys that collide. The order of keys does not depend on it. */
const SEED = (Math.random() * 2 ** 30) | 0;
const MULTIPLIER = 0x2c1b3c6d;
/** Codes stay small integers in every engine. */
const CODE_BITS = 0x3fffffff;
const IN_MAP = -1;
/** Never written. With one empty bucket, a search ends at once. */
const NO_BUCKETS = new Int32Array(2);

/**
 * Finds the slot of a key among a hash's entries. Integers and short strings use open addressing: a
 * Map calls into C++ for the hash of every new string, and takes several times as long to grow.
 * Each type of key has a search of its own, because V8 makes a call of a `===` that has seen several.
 */
export class HashIndex {
  /** For each bucket, its slot plus one, or 0 if it is empty; then its key's code. */
  private buckets = NO_BUCKETS;
  private count = 0;
  private others: Map<Value, number> | undefined = undefined;
  /** The code of the key that was sought last, and the bucket where that search ended. */
  private code = IN_MAP;
  private at = 0;

  constructor(private readonly expected: number) {}

  findString(key: string, entries: Value[]): number {
    const { length } = key;
    if (length > LONGEST_HASHED) {
      if (length <= LONGEST_IN_MAP) return this.findOther(key);
      spend(length >> 3);
    }
    let code = SEED;
    for (let at = 0; at < length; at++)
      code = Math.imul((code >>> 19) ^ code ^ key.charCodeAt(at), MULTIPLIER);
    code = scrambled(code);
    const { buckets } = this;
    const mask = buckets.length - 2;
    let at = code & mask;
    for (; buckets[at] !== 0; at = (at + 2) & mask) {
      if (buckets[at + 1] !== code) continue;
      const other = entries[2 * buckets[at] - 2];
      if (typeof other === "string" && other === key) break;
    }
    this.code = code;
    return buckets[(this.at = at)] - 1;
  }

  findNumber(key: number, entries: Value[]): number {
    let code = SEED;
    if ((key | 0) !== key) {
      if (!Number.isSafeInteger(key)) return this.findOther(key);
      code = Math.imul(code ^ (key / 2 ** 32), MULTIPLIER);
    }
    code = Math.imul(code ^ key, MULTIPLIER);
    code = scrambled(code);
    const { buckets } = this;
    const mask = buckets.length - 2;
    let at = code & mask;
    for (; buckets[at] !== 0; at = (at + 2) & mask) {
      if (buckets[at + 1] !== code) continue;
      const other = entries[2 * buckets[at] - 2];
      if (typeof other === "number" && other === key) break;
    }
    this.code = code;
    return buckets[(this.at = at)] - 1;
  }

  findOther(key: Value): number {
    this.code = IN_MAP;
    return this.others?.get(key) ?? -1;
  }

  /** `key` is the one that was sought last. */
  add(key: Value, slot: number): void {
    const { code } = this;
    if (code === IN_MAP) return void (this.others ??= new Map()).set(key, slot);
    let { buckets, at } = this;
    if (buckets[at] === 0 && 3 * ++this.count > buckets.length) at = vacancy((buckets = this.grow()), code);
    buckets[at] = slot + 1;
    buckets[at + 1] = code;
  }

  /** A bucket stays, and no longer matches once its slot has lost the key. */
  remove(key: Value): void {
    this.others?.delete(key);
  }

  private grow(): Int32Array<ArrayBuffer> {
    const old = this.buckets;
    const grown = old.length * (old.length < 4096 ? 4 : 2);
    const buckets = new Int32Array(old === NO_BUCKETS ? 8 << (32 - Math.clz32(this.expected)) : grown);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const at = vacancy(buckets, old[from + 1]);
      buckets[at] = old[from];
      buckets[at + 1] = old[from + 1];
    }
    return (this.buckets = buckets);
  }
}

function scrambled(code: number): number {
  code = Math.imul(code ^ (code >>> 15), MULTIPLIER);
  return (code ^ (code >>> 15)) & CODE_BITS;
}

function vacancy(buckets: Int32Array, code: number): number {
  const mask = buckets.length - 2;
  let at = code & mask;
  while (buckets[at] !== 0) at = (at + 2) & mask;
  return at;
}
