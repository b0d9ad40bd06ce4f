import { next } from "../../runtime/core/next.js";
import { allValues } from "../../runtime/core/results.js";
import { WANTS_ALL } from "../../runtime/core/site-format.js";
import { NATIVE } from "../../runtime/core/sites.js";
import type { Table, Value, Values } from "../../runtime/core/values.js";

export const KEYWORDS: string[] = (
  "and break do else elseif end false for function goto if in local nil not or repeat return then true " +
  "until while"
).split(" ");

/** Whether a key can be written after a dot. */
export function isName(key: Value): key is string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.includes(key);
}

/** No metamethod runs, so looking at a table never changes it. */
export function rawEntries(table: Table): [Value, Value][] {
  const entries: [Value, Value][] = [];
  for (let previous: Value; ;) {
    const [key, value] = allValues(next(NATIVE | WANTS_ALL, table, previous) as Values);
    if (key === undefined) return entries;
    entries.push([key, value]);
    previous = key;
  }
}
