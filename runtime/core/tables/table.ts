import { current } from "../model/current.js";
import { allocate, chargeText, meter } from "../model/meter.js";
import { newTable } from "../model/new-table.js";
import { Float, type Field, type KeyStore, type Table, type Value } from "../model/values.js";
import { floatToInteger } from "../numbers/numbers.js";
import { setNumberKey } from "./array-part.js";
import {
  addField,
  defineField,
  fieldOf,
  hasRoomForFields,
  isEvent,
  isMetamethodKey,
  registerField,
  watchMetamethod,
} from "./fields.js";
import { Hash, ownHash } from "./hash.js";
import { Lineage, storeOf } from "./lineage.js";

/** What a table and an entry are charged against a memory limit. */
export const TABLE_BYTES = 64;
export const ENTRY_BYTES = 32;

/** A table of `values` at keys 1, 2 and so on. */
export function sequenceOf(values: readonly Value[]): Table {
  const items: Value[] = [undefined];
  for (const value of values) items.push(value);
  return newTable(items);
}

/** A table with these string keys, as fields. */
export function recordOf(entries: Record<string, Value>): Table {
  const table = newTable();
  for (const key of Object.keys(entries)) defineField(table, registerField(key), entries[key]);
  return table;
}

/** A float with an integer's value is that integer as a key. */
export function normalizeKey(key: Value): Value {
  if (typeof key !== "number") return key instanceof Float ? key.value + 0 : key;
  if (Math.abs(key) <= Number.MAX_SAFE_INTEGER) return key + 0;
  return (current.state?.dialect.integers ? floatToInteger(key) : undefined) ?? key;
}

export function rawGet(table: Table, key: Value): Value {
  if (typeof key !== "string") return getItemOf(table, key) ?? getStored(table.hash, normalizeKey(key));
  const field = fieldOf(key);
  return (field === undefined ? undefined : table[field]) ?? getStored(table.hash, key);
}

/** Lineages have so many shapes that looking up `get` on one is slow. */
export function getStored(hash: KeyStore | null, key: Value): Value {
  if (hash instanceof Hash) return hash.get(key);
  return hash === null || hash instanceof Lineage ? undefined : hash.get(key);
}

/**
 * The value under `key` in the array, and nil for an object that is no table. Helpers meet tables of every shape,
 * so each property that they read is slow, and they read as few as they can.
 */
export function getItemOf(table: Table, key: Value): Value {
  const index = typeof key === "object" && key instanceof Float ? key.value : key;
  if (typeof index !== "number" || (index | 0) !== index || index < 0) return undefined;
  const arr = table.arr as Value[] | undefined;
  return arr !== undefined && index < arr.length ? arr[index | 0] : undefined;
}

/** `key` is neither nil nor NaN. */
export function rawSet(table: Table, key: Value, value: Value): void {
  if (typeof key === "string") return rawSetString(table, key, value);
  const normal = normalizeKey(key);
  const slots = meter.limited ? slotCount(table) : 0;
  if (typeof normal === "number") setNumberKey(table, normal, value);
  else if (value !== undefined) ownHash(table).set(normal, value);
  else table.hash?.set(normal, undefined);
  if (meter.limited && slotCount(table) > slots) allocate(ENTRY_BYTES);
}

function slotCount({ arr, hash }: Table): number {
  return arr.length + (hash === null ? 0 : hash.end);
}

export function rawSetString(table: Table, key: string, value: Value): void {
  const hash = storeOf(table);
  let slot = -1;
  if (hash instanceof Hash) {
    slot = hash.findString(key);
    if (slot >= 0 && hash.valueAt(slot) !== undefined) return hash.put(slot, key, value);
  } else if (hash !== null && !isMetamethodKey(key)) {
    allocate(ENTRY_BYTES);
    return hash.set(key, value);
  }

  let field = fieldOf(key);
  if (isMetamethodKey(key)) {
    // V8 copies the name of a property.
    if (hasRoomForFields() || isEvent(key)) field ??= registerField(chargeText(key));
    watchMetamethod(key, value);
  }
  if (field !== undefined && table[field] !== undefined) replaceField(table, field, value);
  else if (value !== undefined) {
    allocate(ENTRY_BYTES);
    noteAddition(hash, field);
    if (field !== undefined) addField(table, field, value);
    else if (hash instanceof Hash) hash.put(slot, key, value);
    else ownHash(table).set(key, value);
  }
}

/** For a field that has a value. */
export function replaceField(table: Table, field: Field, value: Value): void {
  if (field === "$__index" && table[field] !== value) noteChange(table.hash);
  table[field] = value;
}

/** Before a table gets a string key that it lacks. */
export function noteAddition(hash: KeyStore | null, field: Field | undefined): void {
  if (!(hash instanceof Hash)) return;
  hash.onChange?.(hash);
  if (field !== undefined) hash.fieldList?.add(field);
}

/** Before a table gets another metatable, `__index` or store. */
export function noteChange(hash: KeyStore | null): void {
  noteAddition(hash, undefined);
}
