import { callMetamethod } from "../calls/calls.js";
import { runtimeError } from "../calls/errors.js";
import { typeError, UNNAMED } from "../calls/type-errors.js";
import { current } from "../model/current.js";
import { allocate, meter, spend } from "../model/meter.js";
import { firstItem, NO_ITEMS } from "../model/new-table.js";
import { SUBJECT, type Site } from "../model/sites.js";
import {
  Float,
  isTable,
  type Field,
  type KeyStore,
  type Result,
  type Table,
  type Value,
} from "../model/values.js";
import { rawLength, setInHash, setNumberKey } from "../tables/array-part.js";
import { addField, defineField, fieldOf, keyOf } from "../tables/fields.js";
import { Hash, hasItemsInArray, hidesNoField } from "../tables/hash.js";
import { Lineage, storeOf } from "../tables/lineage.js";
import { lacksStringLibrary, metamethod, renewLineage } from "../tables/metatables.js";
import {
  ENTRY_BYTES,
  getItemOf,
  getStored,
  noteAddition,
  rawGet,
  rawSet,
  rawSetString,
  replaceField,
} from "../tables/table.js";

const MAX_CHAIN = 2000;
/** Each further link of a chain counts as a step. */
const SHORT_CHAIN = 8;

/** `subject[key]`. Like every operation, it returns one value or `SUSPENDED`. */
export function getIndex(site: Site, subject: Value, key: Value): Result {
  if (typeof subject !== "object") return getInherited(site, subject, key);
  if (typeof key !== "string") {
    const item = getItemOf(subject as Table, key);
    if (item !== undefined) return item;
  }
  return getKey(site, subject, key, (subject as Table).hash);
}

/**
 * `getIndex` for code that has missed in the array, and has read `subject?.hash` itself: a site sees few shapes, so
 * it does that several times as fast.
 */
export function getKey(site: Site, subject: Value, key: Value, hash: KeyStore | null | undefined): Result {
  if (typeof key === "string") return getStringKey(site, subject, key, hash);
  if (typeof key === "number" ? (key | 0) !== key : key instanceof Float)
    return getAnyKey(site, subject, key);
  if (hash === null) return undefined;
  if (!(hash instanceof Hash)) return getAnyKey(site, subject, key);
  const value = hash.read(typeof key === "number" ? hash.findNumber(key) : hash.findOther(key));
  return value !== undefined || !hash.hasMetatable ? value : getInherited(site, subject, key);
}

function getStringKey(site: Site, subject: Value, key: string, hash: KeyStore | null | undefined): Result {
  if (hash === undefined) return getInherited(site, subject, key);
  const field = fieldOf(key);
  let value = field === undefined ? undefined : (subject as Table)[field];
  if (value !== undefined || hash === null) return value;
  if (!(hash instanceof Hash)) return getStored(hash, key) ?? getInherited(site, subject, key);
  value = hash.read(hash.findString(key));
  return value !== undefined || !hash.hasMetatable ? value : getInherited(site, subject, key);
}

function getAnyKey(site: Site, subject: Value, key: Value): Result {
  const value = isTable(subject) ? rawGet(subject, key) : undefined;
  return value ?? getInherited(site, subject, key);
}

/** `list[index]`, as `ipairs` and the table library read it. */
export function getItem(site: Site, list: Value, index: Value): Result {
  return current.state.dialect.rawSequences && isTable(list)
    ? rawGet(list, index)
    : getIndex(site, list, index);
}

export function setItem(site: Site, list: Value, index: Value, value: Value): Result {
  if (current.state.dialect.rawSequences && isTable(list)) return void rawSet(list, index, value);
  return setIndex(site, list, index, value);
}

/** `subject.name`, where `field` is `$name`. */
export function getField(site: Site, subject: Value, field: Field): Result {
  let holder = typeof subject === "string" ? current.state.stringMeta?.$__index : subject;
  for (let depth = 0; depth < SHORT_CHAIN && isTable(holder); depth++) {
    const value = holder[field];
    if (value !== undefined) return value;
    const hash: KeyStore | null = holder.hash;
    if (hash === null) return undefined;
    if (hash instanceof Lineage && hash.meta === undefined) renewLineage(holder);
    else if (!hidesNoField(hash)) break;
    const handler: Value = holder.meta?.$__index;
    if (handler === undefined) return undefined;
    if (typeof handler === "function") return handler(site, holder, keyOf(field));
    holder = handler;
  }
  return getIndex(site, subject, keyOf(field));
}

function getInherited(site: Site, subject: Value, key: Value): Result {
  for (let depth = 0; depth < MAX_CHAIN; depth++) {
    const handler = isTable(subject) ? subject.meta?.$__index : metamethod(subject, "$__index");
    if (typeof handler === "function") return handler(site, subject, key);
    if (handler === undefined) {
      if (typeof subject === "string" && current.state.dialect.stringMethods && lacksStringLibrary())
        return undefined;
      return isTable(subject)
        ? undefined
        : typeError(site, "index", subject, depth === 0 ? SUBJECT : UNNAMED);
    }
    subject = handler;
    if (depth > SHORT_CHAIN) spend(1);
    const value = isTable(subject) ? rawGet(subject, key) : undefined;
    if (value !== undefined) return value;
  }
  runtimeError(site, "'__index' chain too long; possible loop");
}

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
    if (handler === undefined) typeError(site, "index", subject, depth === 0 ? SUBJECT : UNNAMED);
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

/** `#subject`. */
export function length(site: Site, subject: Value): Result {
  if (typeof subject === "string") return subject.length;
  if (typeof subject === "object" && (subject as Table).hash === null) return rawLength(subject as Table);
  const handler = isTable(subject) ? subject.meta?.$__len : metamethod(subject, "$__len");
  if (handler !== undefined && (current.state.dialect.tableMetamethods || !isTable(subject))) {
    return callMetamethod(site, "$__len", handler, subject, subject);
  }
  return isTable(subject) ? rawLength(subject) : typeError(site, "get length of", subject, 0);
}
