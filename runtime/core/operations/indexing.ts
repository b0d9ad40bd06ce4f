import { callMetamethod } from "../calls/calls.js";
import { runtimeError } from "../calls/errors.js";
import { typeError, UNNAMED } from "../calls/type-errors.js";
import { current } from "../model/current.js";
import { spend } from "../model/meter.js";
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
import { rawLength } from "../tables/array-part.js";
import { fieldOf, keyOf } from "../tables/fields.js";
import { Hash, hidesNoField } from "../tables/hash.js";
import { Lineage } from "../tables/lineage.js";
import { lacksStringLibrary, metamethod, renewLineage } from "../tables/metatables.js";
import { getItemOf, getStored, rawGet } from "../tables/table.js";

/** How many links of `__index` or `__newindex` Lua follows. */
export const MAX_CHAIN = 2000;
/** Each further link of a chain counts as a step. */
export const SHORT_CHAIN = 8;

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
      return isTable(subject) ? undefined : typeError(site, "index", subject, depth === 0 ? 0 : UNNAMED);
    }
    subject = handler;
    if (depth > SHORT_CHAIN) spend(1);
    const value = isTable(subject) ? rawGet(subject, key) : undefined;
    if (value !== undefined) return value;
  }
  runtimeError(site, "'__index' chain too long; possible loop");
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
