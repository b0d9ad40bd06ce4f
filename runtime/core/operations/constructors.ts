import { runtimeError } from "../calls/errors.js";
import { allocate } from "../model/meter.js";
import { newTable } from "../model/new-table.js";
import type { Site } from "../model/sites.js";
import type { Table, Value } from "../model/values.js";
import { isSafeInteger } from "../numbers/numbers.js";
import { ENTRY_BYTES, normalizeKey } from "../tables/table.js";
import { checkKey, setChecked } from "./storing.js";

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
export function storeKeyed(site: Site, table: Table, itemCount: number, key: Value, value: Value): void {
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

/** For Lua 5.5's `global name = value`. */
export function checkUndefined(site: Site, value: Value, name: string): void {
  if (value !== undefined) runtimeError(site, `global '${name}' already defined`);
}
