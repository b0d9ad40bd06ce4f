import { rawEntries } from "../../runtime/core/tables/entries.js";
import { metamethod } from "../../runtime/core/tables/metatables.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import { rawGet } from "../../runtime/core/tables/table.js";
import { isTable, type Table, type Value } from "../../runtime/core/model/values.js";
import { toDisplayString } from "../../runtime/lib/base/tostring.js";
import { isName } from "./names.js";

const WIDTH = 72;
const MAX_DEPTH = 4;
const MAX_ENTRIES = 100;

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

function quote(text: string): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\${String(character.charCodeAt(0)).padStart(3, "0")}`;
  return `"${text.replace(/[\0-\x1f\x7f"\\]/g, escape)}"`;
}

function rank(key: Value): number {
  if (typeof key === "number") return 0;
  return typeof key === "string" ? 1 : 2;
}

/** Numbers, then strings, each in order; the rest stay as `next` gives them. */
function byKey([left]: [Value, Value], [right]: [Value, Value]): number {
  if (rank(left) !== rank(right) || rank(left) === 2) return rank(left) - rank(right);
  return left! < right! ? -1 : 1;
}

/** `outer` holds the tables that are being shown around this one. */
function showTable(table: Table, outer: Table[]): string {
  const entries = rawEntries(table);
  if (entries.length === 0) return "{}";
  if (outer.includes(table)) return "<cycle>";
  if (outer.length === MAX_DEPTH) return "{ ... }";
  const inner = (value: Value): string => showPart(value, [...outer, table]);
  const items: Value[] = [];
  for (let item; (item = rawGet(table, items.length + 1)) !== undefined;) items.push(item);
  const isItem = (key: Value): boolean =>
    typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= items.length;
  const parts = items.slice(0, MAX_ENTRIES).map(inner);
  const others = entries.filter(([key]) => !isItem(key)).toSorted(byKey);
  for (const [key, value] of others.slice(0, MAX_ENTRIES - parts.length)) {
    parts.push(`${isName(key) ? key : `[${inner(key)}]`} = ${inner(value)}`);
  }
  if (entries.length > parts.length) parts.push(`... ${entries.length - parts.length} more`);
  const line = `{ ${parts.join(", ")} }`;
  if (line.length + 2 * outer.length <= WIDTH && !line.includes("\n")) return line;
  return `{\n${parts.map((part) => `  ${part.replaceAll("\n", "\n  ")},\n`).join("")}}`;
}

function showPart(value: Value, outer: Table[]): string {
  if (typeof value === "string" && outer.length > 0) return quote(value);
  if (isTable(value) && metamethod(value, "$__tostring") === undefined) return showTable(value, outer);
  return toDisplayString(NATIVE, value)!;
}

/** As `print` would write it, but a table without `__tostring` shows what it holds. */
export function showValue(value: Value): string {
  return showPart(value, []);
}
