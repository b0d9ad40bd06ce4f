import { allocate, spend } from "../../core/model/meter.js";
import { isNumber, isTable, typeName, type Table, type Value } from "../../core/model/values.js";
import { formatGeneral } from "../../core/numbers/number-format.js";
import { isInt32, toDouble } from "../../core/numbers/numbers.js";
import { rawGet } from "../../core/tables/table.js";
import { Cursor } from "../../core/tables/traversal.js";
import { JsonFault, type Settings } from "./settings.js";

/** What a value is charged against a memory limit, besides the bytes of a string. */
const VALUE_BYTES = 64;
/** An int32 has up to this many digits. */
const INT32_DIGITS = 10;

const NEEDS_ESCAPE = /[\0-\x1f"/\\\x7f]/;
/** From this length on, a regular expression finds an escape sooner than a loop. */
const LONG_STRING = 40;

/** By byte: how it is written, if not as itself. */
const ESCAPES = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  const letter = '"\\/bfnrt'['"\\/\b\f\n\r\t'.indexOf(character)];
  return NEEDS_ESCAPE.test(character) ? `\\${letter ?? `u${byte.toString(16).padStart(4, "0")}`}` : undefined;
});

function escaped(text: string): string {
  allocate(text.length);
  if (text.length >= LONG_STRING && !NEEDS_ESCAPE.test(text)) return text;
  let done = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const escape = ESCAPES[text.charCodeAt(at)];
    if (escape === undefined) continue;
    allocate(VALUE_BYTES);
    done += text.slice(copied, at) + escape;
    copied = at + 1;
  }
  return copied === 0 ? text : done + text.slice(copied);
}

function refuse(value: Value, reason: string): never {
  throw new JsonFault(`Cannot serialise ${typeName(value)}: ${reason}`);
}

function encodeNumber(settings: Settings, number: number): string {
  if (isInt32(number) && number !== 0 && settings.precision >= INT32_DIGITS) return "" + number;
  if (Number.isFinite(number)) return formatGeneral(number, settings.precision);
  if (settings.encodesInvalidNumbers === false) refuse(number, "must not be NaN or Inf");
  if (settings.encodesInvalidNumbers === "null") return "null";
  return number !== number ? "nan" : formatGeneral(number, 1);
}

/** `depth` counts the tables around `value`. */
export function encodeValue(settings: Settings, value: Value, depth: number): string {
  allocate(VALUE_BYTES);
  if (typeof value === "string") return '"' + escaped(value) + '"';
  if (typeof value === "number") return encodeNumber(settings, value);
  if (isTable(value)) return encodeTable(settings, value, depth + 1);
  if (typeof value === "boolean") return value ? "true" : "false";
  if (value === undefined || value === settings.nullValue) return "null";
  return isNumber(value) ? encodeNumber(settings, toDouble(value)) : refuse(value, "type not supported");
}

function isIndex(key: Value): key is number {
  return isInt32(key) && key > 0;
}

function encodeTable(settings: Settings, table: Table, depth: number): string {
  if (depth > settings.encodeDepth) throw new JsonFault(`Cannot serialise, excessive nesting (${depth})`);
  let cursor = new Cursor(table);
  let key = cursor.next();
  if (isIndex(key)) {
    const length = arrayLength(settings, cursor, key);
    if (length > 0) return encodeArray(settings, table, length, depth);
    key = (cursor = new Cursor(table)).next();
  }
  if (key === undefined) return "{}";
  let text = "";
  for (let opener = '{"'; key !== undefined; key = cursor.next(), opener = ',"') {
    text += opener + encodeKey(settings, key) + '":';
    text += encodeValue(settings, cursor.value, depth);
  }
  return text + "}";
}

function encodeKey(settings: Settings, key: Value): string {
  if (typeof key === "string") return escaped(key);
  return isNumber(key)
    ? encodeNumber(settings, toDouble(key))
    : refuse(key, "table key must be a number or string");
}

/** Walks on from the first key. Gives 0 for a table that is to be an object. */
function arrayLength(
  { sparseRatio, sparseSafe, convertsSparse }: Settings,
  cursor: Cursor,
  first: number,
): number {
  let highest = first;
  let count = 1;
  for (let key; (key = cursor.next()) !== undefined; count++) {
    spend(1);
    if (!isIndex(key)) return 0;
    if (key > highest) highest = key;
  }
  if (sparseRatio === 0 || highest <= count * sparseRatio || highest <= sparseSafe) return highest;
  return convertsSparse ? 0 : refuse(cursor.table, "excessively sparse array");
}

function encodeArray(settings: Settings, table: Table, length: number, depth: number): string {
  let text = "[" + encodeValue(settings, rawGet(table, 1), depth);
  for (let index = 2; index <= length; index++)
    text += "," + encodeValue(settings, rawGet(table, index), depth);
  return text + "]";
}
