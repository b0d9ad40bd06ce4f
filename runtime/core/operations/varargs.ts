import { runtimeError } from "../calls/errors.js";
import { allocate } from "../model/meter.js";
import { NATIVE, type Site } from "../model/sites.js";
import type { Table, Value } from "../model/values.js";
import { isSafeInteger } from "../numbers/numbers.js";
import { ENTRY_BYTES, rawGet, sequenceOf } from "../tables/table.js";
import { chargeValues } from "./constructors.js";
import { setChecked } from "./storing.js";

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
