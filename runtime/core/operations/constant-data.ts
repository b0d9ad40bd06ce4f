import { storeKeyed } from "./constructors.js";
import { allocate } from "../model/meter.js";
import { integer } from "../numbers/numbers.js";
import { NATIVE } from "../model/sites.js";
import { ENTRY_BYTES, sequenceOf, TABLE_BYTES } from "../tables/table.js";
import { newTable } from "../model/new-table.js";
import { Float, type Value } from "../model/values.js";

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
