import { runtimeError } from "./errors.js";
import { checkKey, setChecked } from "./indexing.js";
import { allocate } from "./meter.js";
import { integer, isSafeInteger } from "./numbers.js";
import { NATIVE, type Site } from "./sites.js";
import { ENTRY_BYTES, newTable, normalizeKey, rawGet, sequenceOf, TABLE_BYTES } from "./table.js";
import { Float, type Table, type Value } from "./values.js";

/** A constructor that no object literal fits. `entries` are keys and values in turn; an item's key is `null`. */
export function buildTable(site: Site, entries: (Value | null)[], rest: readonly Value[] = []): Table {
  const items: Value[] = [undefined];
  for (let at = 0; at < entries.length; at += 2)
    if (entries[at] === null) items.push(entries[at + 1] as Value);
  for (const value of chargeValues(rest)) items.push(value);
  const itemCount = items.length - 1;
  const table = itemCount > 0 ? newTable(items) : newTable();
  for (let at = 0; at < entries.length; at += 2) {
    if (entries[at] !== null)
      storeKeyed(site, table, itemCount, entries[at] as Value, entries[at + 1] as Value);
  }
  return table;
}

/** Lua stores a constructor's items last, so they win over a key that is written out. */
function storeKeyed(site: Site, table: Table, itemCount: number, key: Value, value: Value): void {
  const index = normalizeKey(key);
  if (!(isSafeInteger(index) && index >= 1 && index <= itemCount)) setChecked(site, table, key, value);
}

/** Gives `value`, if it can be stored under `key`. */
export function checkEntry(site: Site, key: Value, value: Value): Value {
  checkKey(site, key);
  return value;
}

export function chargeValues(values: readonly Value[]): readonly Value[] {
  allocate(values.length * ENTRY_BYTES);
  return values;
}

/** A table is its count of items, the items, then keys and values in turn. */
type Data = null | boolean | number | string | { float: number } | { integer: string } | Data[];

/** A large constant constructor, which the compiler wrote as JSON. */
export function buildData(json: string): Value {
  return fromData(JSON.parse(json) as Data);
}

/** Some constant fields of a constructor, as `buildTable` takes them. */
export function dataEntries(json: string): (Value | null)[] {
  const [itemCount, ...data] = JSON.parse(json) as [number, ...Data[]];
  allocate(itemCount * ENTRY_BYTES);
  return data.flatMap((each, at) => (at < itemCount ? [null, fromData(each)] : [fromData(each)]));
}

function fromData(data: Data): Value {
  if (typeof data !== "object") return data;
  if (data === null) return undefined;
  if (!Array.isArray(data)) return "float" in data ? new Float(data.float) : integer(BigInt(data.integer));
  const itemCount = data[0] as number;
  allocate(TABLE_BYTES + itemCount * ENTRY_BYTES);
  const table = itemCount > 0 ? sequenceOf(data.slice(1, itemCount + 1).map(fromData)) : newTable();
  for (let at = itemCount + 1; at < data.length; at += 2) {
    storeKeyed(NATIVE, table, itemCount, fromData(data[at]), fromData(data[at + 1]));
  }
  return table;
}

export function packVarargs(values: readonly Value[]): Table {
  return setChecked(NATIVE, sequenceOf(chargeValues(values)), "n", values.length);
}

export function unpackVarargs(site: Site, table: Value): Value[] {
  const count = rawGet(table as Table, "n");
  if (!isSafeInteger(count) || count < 0 || count > 2 ** 30)
    runtimeError(site, "vararg table has no proper 'n'");
  allocate(count * ENTRY_BYTES);
  return Array.from({ length: count }, (_, index) => rawGet(table as Table, index + 1));
}

/** For Lua 5.5's `global name = value`. */
export function checkUndefined(site: Site, value: Value, name: string): void {
  if (value !== undefined) runtimeError(site, `global '${name}' already defined`);
}
