import { current } from "../model/current.js";
import { NO_ITEMS } from "../model/new-table.js";
import { typeName, Userdata, type Field, type LuaFunction, type Table, type Value } from "../model/values.js";
import { Hash } from "./hash.js";
import { Lineage, NO_KEYS, SHARED, storeOf, tracing, withoutKeys } from "./lineage.js";
import { noteChange, rawGet } from "./table.js";

export function metatableOf(value: Value): Table | undefined {
  if (typeof value === "object" && ((value as Table).hash !== undefined || value instanceof Userdata)) {
    return (value as Table).meta;
  }
  if (typeof value === "string") return current.state.stringMeta;
  return current.state.typeMetas[typeName(value)] ?? (value as LuaFunction | undefined)?.meta;
}

/** Keys that start with two underscores are always fields, so `meta.$__index` needs no look in the hash. */
export function metamethod(value: Value, event: Field): Value {
  return metatableOf(value)?.[event];
}

/** The type as messages name it: a table or userdata goes by its `__name`. */
export function displayType(value: Value): string {
  const type = typeName(value);
  const name = type === "table" || type === "userdata" ? (value as Table).meta?.$__name : undefined;
  return typeof name === "string" && current.state.dialect.typeNames ? name : type;
}

/** `metatableOf`, for a script that may edit it or compare it: a shared one is first replaced by a copy. */
export function exposedMetatable(value: Value): Table | undefined {
  const meta = metatableOf(value);
  if (meta?.hash !== SHARED) return meta;
  const own: Table = { meta: undefined, arr: NO_ITEMS, hash: null, $__index: meta.$__index };
  linkMetatable(value as Table, own);
  return own;
}

/** The one way to set a table's `meta`. It heeds neither `__mode` nor `__gc`, as `attachMetatable` does. */
export function linkMetatable(table: Table, meta: Table | undefined): void {
  const hash = storeOf(table);
  if (hash !== null && table.meta !== meta) noteChange(hash);
  (table as { meta: Table | undefined }).meta = meta;
  if (hash instanceof Hash) hash.hasMetatable = meta !== undefined;
  if (hash !== null) return;
  table.hash = withoutKeys(table);
  if (meta !== undefined) renewLineage(table);
}

/** For a table whose `hash` is a lineage that knows nothing. */
export function renewLineage(table: Table): void {
  const lineage = tracing.lineageOf?.(table.meta!) ?? NO_KEYS;
  // A table may be its own class, and has then just been given a hash.
  if (lineage !== NO_KEYS && table.hash instanceof Lineage) table.hash = lineage;
}

/** A bundle that names no string function has no string library, but its strings must act as if they had a metatable. */
export function lacksStringLibrary(): boolean {
  const { stringMeta, loaded } = current.state;
  return stringMeta === undefined && rawGet(loaded, "string") === undefined;
}
