import { spend } from "../model/meter.js";
import type { Field, KeyStore, Table, Value } from "../model/values.js";
import { mayBeShortened } from "./array-part.js";
import { FieldList, FIRST_FIELD, propertiesOf } from "./field-list.js";
import { fieldOf, keyOf } from "./fields.js";
import { Hash, ownHash } from "./hash.js";
import { Lineage, storeOf } from "./lineage.js";
import { normalizeKey } from "./table.js";

/** With more fields than this, a table keeps a list of them. */
const MOST_UNLISTED = 32;
/** A run of more nils than this is noted, so that later walks need not skip it again and again. */
const LONG_GAP = 32;
const NO_FIELDS: Field[] = [];

/** The index of the array's next value, or one past its end. The first value is after -1. */
export function itemAfter(table: Table, previous: number): number {
  const { arr } = table;
  let index =
    previous < 0 && arr.length > LONG_GAP && table.hash instanceof Hash
      ? table.hash.arrayStart
      : previous + 1;
  for (; index < arr.length && arr[index] === undefined; index++) if (index % LONG_GAP === 1) spend(8);
  if (index - previous > LONG_GAP) {
    const own = ownHash(table) as Hash;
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
  fields: (Field | undefined)[] | undefined = undefined;
  fieldIndex = FIRST_FIELD;
  slot = 0;
  private view: ReturnType<NonNullable<KeyStore["view"]>> | undefined = undefined;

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
      this.listFields();
    }
    const fields = this.fields!;
    while (this.fieldIndex < fields.length) {
      const field = fields[this.fieldIndex++];
      if (field !== undefined && (this.value = table[field]) !== undefined) return keyOf(field);
    }
    const hash = table.hash;
    return hash instanceof Hash ? this.nextEntry(hash) : hash === null ? undefined : this.nextStored(hash);
  }

  private nextEntry(hash: Hash): Value {
    const { entries, end } = hash;
    hash.isWalked = true;
    for (let slot = Math.max(this.slot, hash.first); slot < end; slot++) {
      if ((this.value = entries[2 * slot + 1]) !== undefined) {
        this.slot = slot + 1;
        return entries[2 * slot];
      }
      spend(1);
    }
    return undefined;
  }

  private nextStored(hash: KeyStore): Value {
    if (hash instanceof Lineage) return undefined;
    const store = hash.view === undefined ? hash : (this.view ??= hash.view());
    for (let slot = Math.max(this.slot, store.first); slot < store.end; slot++) {
      if ((this.value = store.valueAt(slot)) !== undefined) {
        this.slot = slot + 1;
        return store.keyAt(slot);
      }
      spend(1);
    }
    return undefined;
  }

  private listFields(): FieldList | undefined {
    const table = this.table;
    const hash = storeOf(table);
    let list = hash instanceof Hash ? hash.fieldList : undefined;
    if (list === undefined) {
      this.fields = propertiesOf(table);
      if (this.fields.length <= MOST_UNLISTED || !(hash === null || hash instanceof Hash)) return undefined;
      list = (ownHash(table) as Hash).fieldList = new FieldList(this.fields.slice(FIRST_FIELD));
    }
    const fields = (this.fields = list.fields);
    while (list.first < fields.length && table[fields[list.first]!] === undefined) list.first++;
    this.fieldIndex = list.first;
    return list;
  }

  /** Goes on from `key` instead. False if the table never had it. */
  seek(key: Value): boolean {
    const { arr } = this.table;
    const hash = storeOf(this.table);
    const normal = normalizeKey(key);
    const isIndex = typeof normal === "number" && (normal | 0) === normal && normal >= 0;
    const field = typeof normal === "string" ? fieldOf(normal) : undefined;
    // A weak table keeps every key in its store, even the 0 that an empty array has room for.
    const isInArray = isIndex && hash instanceof Hash && normal < Math.max(arr.length, hash.arrayEnd);
    const slot = hash === null || isInArray ? -1 : hash.find(normal);
    const isField =
      field !== undefined && field in this.table && (slot < 0 || hash!.valueAt(slot) === undefined);
    if (isField) {
      const list = this.listFields();
      this.fieldIndex = (list ? list.positionOf(field) : this.fields!.indexOf(field)) + 1;
    } else if (slot < 0 && isIndex && (normal < arr.length || hash !== null || mayBeShortened(arr))) {
      this.index = normal;
    } else {
      const last = slot < 0 && hash instanceof Hash ? (hash.seek(normal) ?? -1) : slot;
      if (last < 0) return false;
      this.fields = NO_FIELDS;
      this.slot = last + 1;
    }
    return true;
  }
}
