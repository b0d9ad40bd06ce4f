import { runtimeError } from "../calls/errors.js";
import { typeError, UNNAMED } from "../calls/type-errors.js";
import { current } from "../model/current.js";
import { allocate, meter, spend } from "../model/meter.js";
import { firstItem, NO_ITEMS } from "../model/new-table.js";
import type { Site } from "../model/sites.js";
import {
  Float,
  isTable,
  type Field,
  type KeyStore,
  type Result,
  type Table,
  type Value,
} from "../model/values.js";
import { setInHash, setNumberKey } from "../tables/array-part.js";
import { addField, defineField, keyOf } from "../tables/fields.js";
import { Hash, hasItemsInArray, hidesNoField } from "../tables/hash.js";
import { storeOf } from "../tables/lineage.js";
import { metamethod } from "../tables/metatables.js";
import { ENTRY_BYTES, noteAddition, rawGet, rawSet, rawSetString, replaceField } from "../tables/table.js";
import { MAX_CHAIN, SHORT_CHAIN } from "./indexing.js";

/** `subject[key] = value`. */
export function setIndex(site: Site, subject: Value, key: Value, value: Value): Result {
  return setKey(site, subject, key, value, typeof subject === "object" ? (subject as Table).hash : undefined);
}

/** `setIndex`, given `subject?.hash`. */
export function setKey(
  site: Site,
  subject: Value,
  key: Value,
  value: Value,
  hash: KeyStore | null | undefined,
): Result {
  const table = subject as Table;
  if (hash !== null) {
    const isHash = hash instanceof Hash;
    if (isHash && hash.replaceRecent(key, value)) return undefined;
    const mayDefer = !isHash || hash.hasMetatable;
    if (hash === undefined || (mayDefer && table.meta?.$__newindex !== undefined))
      return setThrough(site, table, key, value);
  }

  if (typeof key === "string") return void rawSetString(table, key, value);
  if (typeof key === "number" && (key | 0) === key) return void setIntegerKey(table, hash, key | 0, value);
  if (typeof key === "object" && !meter.limited && !(key instanceof Float)) {
    if (hash === null ? value !== undefined : hash instanceof Hash) {
      const own = (hash ?? (table.hash = new Hash())) as Hash;
      return void own.put(own.findOther(key), key, value);
    }
  }
  return void setChecked(site, table, key, value);
}

function setIntegerKey(table: Table, hash: KeyStore | null, key: number, value: Value): void {
  const { arr } = table;
  if (key > 0 && value !== undefined) {
    if (key < arr.length) {
      if (hash === null || arr[key] !== undefined) return void (arr[key] = value);
    } else if (key === arr.length && (key & 1023) !== 0 && (hash === null || hasItemsInArray(hash))) {
      allocate(ENTRY_BYTES);
      return void (arr === NO_ITEMS ? (table.arr = firstItem(value)) : arr.push(value));
    }
  }
  if (meter.limited) rawSet(table, key, value);
  else if (key > arr.length && hash instanceof Hash) setInHash(table, arr, hash, key, value);
  else setNumberKey(table, key, value);
}

/**
 * For compiled code, and a table with neither hash nor metatable: whether `value` may be written to the nil at
 * `arr[key]`. The array grows by a slot if need be. The first key and every 1024th are left to `setIndex`.
 */
export function makeRoom(arr: Value[], key: number, value: Value): boolean {
  if (value === undefined || (key | 0) !== key || key > arr.length || key < 0 || arr === NO_ITEMS)
    return false;
  if (key < arr.length) return true;
  if ((key & 1023) === 0) return false;
  allocate(ENTRY_BYTES);
  arr.push(undefined);
  return true;
}

/** `list[index] = value`, as the table library stores it. */
export function setItem(site: Site, list: Value, index: Value, value: Value): Result {
  if (current.state.dialect.rawSequences && isTable(list)) return void rawSet(list, index, value);
  return setIndex(site, list, index, value);
}

/** `subject.name = value`. */
export function setField(site: Site, subject: Value, field: Field, value: Value): Result {
  const table = subject as Table;
  const hash = typeof subject === "object" ? table.hash : undefined;
  if (hash !== undefined && table[field] !== undefined) return void replaceField(table, field, value);
  if (hash === undefined || (hash !== null && table.meta?.$__newindex !== undefined))
    return setThrough(site, subject, keyOf(field), value);
  if (!hidesNoField(hash)) rawSetString(table, keyOf(field), value);
  else if (value !== undefined) {
    noteAddition(hash, field);
    addField(table, field, value);
  }
  return undefined;
}

/** `setField` for code that runs once, which is what builds classes, modules and the globals. */
export function initField(site: Site, subject: Value, field: Field, value: Value): Result {
  const isNew = isTable(subject) && subject[field] === undefined && subject.meta?.$__newindex === undefined;
  if (!isNew || !lacksKey(subject, field)) return setField(site, subject, field, value);
  noteAddition(subject.hash, field);
  defineField(subject, field, value);
  return undefined;
}

function lacksKey(table: Table, field: Field): boolean {
  const hash = storeOf(table);
  return hash === null || (hash instanceof Hash && hash.find(keyOf(field)) < 0);
}

function setThrough(site: Site, subject: Value, key: Value, value: Value): Result {
  for (let depth = 0; depth < MAX_CHAIN; depth++) {
    const handler = metamethod(subject, "$__newindex");
    if (isTable(subject) && (handler === undefined || rawGet(subject, key) !== undefined)) {
      return void setChecked(site, subject, key, value);
    }
    if (current.state.dialect.checksKeysFirst && isTable(subject)) checkKey(site, key);
    if (typeof handler === "function") return handler(site, subject, key, value);
    if (handler === undefined) typeError(site, "index", subject, depth === 0 ? 0 : UNNAMED);
    subject = handler;
    if (depth > SHORT_CHAIN) spend(1);
  }
  runtimeError(site, "'__newindex' chain too long; possible loop");
}

/** A raw store that refuses the keys that a table cannot have. */
export function setChecked(site: Site, table: Table, key: Value, value: Value): Table {
  rawSet(table, checkKey(site, key), value);
  return table;
}

export function checkKey(site: Site, key: Value): Value {
  if (key === undefined) runtimeError(site, "table index is nil");
  if (Number.isNaN(key)) runtimeError(site, "table index is NaN");
  return key;
}
