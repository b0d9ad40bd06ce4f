import { mayBeShortened } from "./array-part.js";
import { fieldOf, keyOf } from "./fields.js";
import { Hash } from "./hash.js";
import { spend } from "../model/meter.js";
import { normalizeKey } from "./table.js";
import type { Field, Table, Value } from "../model/values.js";

/** `meta`, `arr` and `hash` come before the fields. */
const FIRST_FIELD = 3;
/** A run of more nils than this is noted, so that later walks need not skip it again and again. */
const LONG_GAP = 32;
const NO_FIELDS: Field[] = [];

/** The index of the array's next value, or one past its end. The first value is after -1. */
export function itemAfter(table: Table, previous: number): number {
  const { arr, hash } = table;
  let index = previous < 0 && hash instanceof Hash ? hash.arrayStart : previous + 1;
  for (; index < arr.length && arr[index] === undefined; index++) if (index % LONG_GAP === 1) spend(8);
  if (index - previous > LONG_GAP) {
    const own = (table.hash ??= new Hash()) as Hash;
    if (previous < 0) own.arrayStart = index;
    else own.nilsWalked += index - previous;
  }
  return index;
}

/** A walk over a table: its array, then its fields, then its hash. Keys may be cleared on the way. */
export class Cursor {
  /** The value of the key that `next` returned last. */
  value: Value = undefined;
  /** The array index visited last. */
  index = -1;
  /** Set once the array is done. */
  fields: Field[] | undefined = undefined;
  fieldIndex = FIRST_FIELD;
  slot = 0;

  constructor(readonly table: Table) {}

  /** The next key, or nil at the end. */
  next(): Value {
    const table = this.table;
    if (this.fields === undefined) {
      const index = itemAfter(table, this.index);
      if (index < table.arr.length) {
        this.value = table.arr[index];
        return (this.index = index);
      }
      this.fields = Object.keys(table) as Field[];
    }
    while (this.fieldIndex < this.fields.length) {
      const field = this.fields[this.fieldIndex++];
      if ((this.value = table[field]) !== undefined) return keyOf(field);
    }
    const hash = table.hash;
    if (hash === null) return undefined;
    for (let slot = Math.max(this.slot, hash.first); slot < hash.end; slot++) {
      if ((this.value = hash.valueAt(slot)) !== undefined) {
        this.slot = slot + 1;
        return hash.keyAt(slot);
      }
      spend(1);
    }
    return undefined;
  }

  /** Goes on from `key` instead. False if the table never had it. */
  seek(key: Value): boolean {
    const { arr, hash } = this.table;
    const normal = normalizeKey(key);
    const isIndex = typeof normal === "number" && (normal | 0) === normal && normal >= 0;
    const field = typeof normal === "string" ? fieldOf(normal) : undefined;
    // A weak table keeps every key in its store, even the 0 that an empty array has room for.
    const isInArray = isIndex && hash instanceof Hash && normal < Math.max(arr.length, hash.arrayEnd);
    const slot = hash === null || isInArray ? -1 : hash.find(normal);
    const isField =
      field !== undefined && field in this.table && (slot < 0 || hash!.valueAt(slot) === undefined);
    if (isField) {
      this.fields = Object.keys(this.table) as Field[];
      this.fieldIndex = this.fields.indexOf(field) + 1;
    } else if (slot >= 0) {
      this.fields = NO_FIELDS;
      this.slot = slot + 1;
    } else if (isIndex && (normal < arr.length || hash !== null || mayBeShortened(arr))) {
      this.index = normal;
    } else return false;
    return true;
  }
}
