import { NATIVE, type Site } from "../../core/model/sites.js";
import { isTable, type Value } from "../../core/model/values.js";
import { argumentTypeError, checkAny, checkTable } from "../../core/operations/arguments.js";
import { rawEquals } from "../../core/operations/comparison.js";
import { setChecked } from "../../core/operations/storing.js";
import { rawLength } from "../../core/tables/array-part.js";
import { SHARED } from "../../core/tables/lineage.js";
import { exposedMetatable, metatableOf } from "../../core/tables/metatables.js";
import { rawGet } from "../../core/tables/table.js";

export function luaRawget(site: Site, subject?: Value, key?: Value): Value {
  const table = checkTable(site, subject, 1, "rawget", arguments.length);
  if (key === undefined) checkAny(site, 2, "rawget", arguments.length);
  return rawGet(table, key);
}

export function luaRawset(site: Site, subject?: Value, key?: Value, value?: Value): Value {
  const table = checkTable(site, subject, 1, "rawset", arguments.length);
  if (value === undefined) checkAny(site, arguments.length < 3 ? 2 : 3, "rawset", arguments.length);
  return setChecked(NATIVE, table, key, value);
}

export function luaRawequal(site: Site, left?: Value, right?: Value): boolean {
  if (right === undefined) checkAny(site, arguments.length < 2 ? 1 : 2, "rawequal", arguments.length);
  return rawEquals(left, right);
}

export function luaRawlen(site: Site, subject?: Value): number {
  if (isTable(subject)) return rawLength(subject);
  if (typeof subject === "string") return subject.length;
  argumentTypeError(site, subject, 1, "rawlen", arguments.length, "table or string");
}

export function luaGetmetatable(site: Site, subject?: Value): Value {
  if (subject === undefined) checkAny(site, 1, "getmetatable", arguments.length);
  const found = isTable(subject) ? subject.meta : metatableOf(subject);
  const meta = found?.hash === SHARED ? exposedMetatable(subject) : found;
  return meta === undefined || meta.$__metatable === undefined ? meta : meta.$__metatable;
}
