import { setNumberKey } from "./array-part.js";
import { newTable } from "../model/new-table.js";
import { current } from "../model/current.js";
import { addField, defineField, fieldOf, isMetamethodKey, registerField, watchMetamethod } from "./fields.js";
import { Hash } from "./hash.js";
import { allocate, chargeText, meter } from "../model/meter.js";
import { floatToInteger, isInt32 } from "../numbers/numbers.js";
import { Float, type Table, type Value } from "../model/values.js";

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
  if (typeof key === "string") return rawGetString(table, key);
  const normal = isInt32(key) ? key : normalizeKey(key);
  if (isInt32(normal)) {
    const arr = table.arr;
    if (normal >= 0 && normal < arr.length && arr[normal] !== undefined) return arr[normal];
  }
  return table.hash?.get(normal);
}

export function rawGetString(table: Table, key: string): Value {
  const value = table.hash?.get(key);
  if (value !== undefined) return value;
  const field = fieldOf(key);
  return field === undefined ? undefined : table[field];
}

/** `key` is neither nil nor NaN. */
export function rawSet(table: Table, key: Value, value: Value): void {
  if (typeof key === "string") return rawSetString(table, key, value);
  const normal = normalizeKey(key);
  const slots = meter.limited ? slotCount(table) : 0;
  if (typeof normal === "number") setNumberKey(table, normal, value);
  else if (value !== undefined) (table.hash ??= new Hash()).set(normal, value);
  else table.hash?.set(normal, undefined);
  if (meter.limited && slotCount(table) > slots) allocate(ENTRY_BYTES);
}

function slotCount({ arr, hash }: Table): number {
  return arr.length + (hash === null ? 0 : hash.end);
}

export function rawSetString(table: Table, key: string, value: Value): void {
  const hash = table.hash;
  let slot = -1;
  if (hash instanceof Hash) {
    slot = hash.find(key);
    if (slot >= 0 && hash.valueAt(slot) !== undefined) return hash.put(slot, key, value);
  } else if (hash !== null && !isMetamethodKey(key)) {
    allocate(ENTRY_BYTES);
    return hash.set(key, value);
  }

  let field = fieldOf(key);
  if (isMetamethodKey(key)) {
    // V8 copies the name of a property.
    field ??= registerField(chargeText(key));
    watchMetamethod(key, value);
  }
  if (field !== undefined && table[field] !== undefined) table[field] = value;
  else if (value !== undefined) {
    allocate(ENTRY_BYTES);
    if (field === undefined) ((table.hash ??= new Hash()) as Hash).put(slot, key, value);
    else addField(table, field, value);
  }
}
