import { current } from "../model/current.js";
import { MAY_SUSPEND } from "../model/site-format.js";
import type { Field, Table, Value } from "../model/values.js";

/** Every name that some chunk uses as a constant key. A computed key that is one of them is stored as a field. */
const fieldsByKey = new Map<string, Field>();
const keysByField = new Map<Field, string>();

/** Rules out most other strings without hashing them, and finds most fields. */
const SKETCHES = 0x4000;
/** For each sketch, the position in `sketched` of the key that had it last, or 0. Its field follows it there. */
const sketches = new Int32Array(SKETCHES);
const sketched: string[] = [""];

function sketchOf(key: string): number {
  const length = key.length;
  if (length === 0) return 0;
  const ends = key.charCodeAt(0) * 1031 + key.charCodeAt(length - 1) * 37;
  return (ends + key.charCodeAt(length >> 1) * 277 + length * 4099) & (SKETCHES - 1);
}

/** Names cannot be forgotten, since any table may hold them. Past this many, only built modules add more. */
const MOST_FIELDS = 50_000;
/** The same for the sum of their lengths. */
const MOST_BYTES = 2_000_000;
let nameBytes = 0;

export function hasRoomForFields(): boolean {
  return fieldsByKey.size < MOST_FIELDS && nameBytes < MOST_BYTES;
}

const UNDERSCORE = 95;

/** A trip through an object interns a string, which later look-ups and comparisons would repeat. */
function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

export function registerField(key: string): Field {
  let field = fieldsByKey.get(key);
  if (field === undefined) {
    field = intern("$" + key) as Field;
    key = intern(key);
    nameBytes += key.length;
    current.comparesByMetamethod ||= key === "__eq";
    fieldsByKey.set(key, field);
    keysByField.set(field, key);
    sketches[sketchOf(key)] = sketched.push(key, field) - 2;
  }
  return field;
}

/** The pair that was looked up last: a loop or a comparator tends to use one key several times. */
let recentKey = "__index";
let recentField: Field = "$__index";

export function fieldOf(key: string): Field | undefined {
  if (key === recentKey) return recentField;
  const position = sketches[sketchOf(key)];
  if (position === 0) return undefined;
  if (sketched[position] !== key) return fieldsByKey.get(key);
  recentKey = sketched[position];
  return (recentField = sketched[position + 1] as Field);
}

export function fieldCount(): number {
  return fieldsByKey.size;
}

export function keyOf(field: Field): string {
  return keysByField.get(field) ?? field.slice(1);
}

export function isMetamethodKey(key: string): boolean {
  return key.length > 2 && key.charCodeAt(0) === UNDERSCORE && key.charCodeAt(1) === UNDERSCORE;
}

/** The events that an operator can bring about. `__call` is one, since a metamethod may be a callable table. */
const OPERATOR_KEY = /^__(add|sub|mul|i?div|mod|pow|unm|b(and|x?or|not)|sh[lr]|concat|len|eq|l[te]|call)$/;

/** Whether the runtime itself may look for this key in a metatable. */
export function isEvent(key: string): boolean {
  return (
    watcherOf(key) !== undefined || /^__(gc|mode|name|close|metatable|tostring|i?pairs|splice)$/.test(key)
  );
}

/** What has to see the values stored under a key, if anything. */
export function watcherOf(key: string): "watchIndexer" | "watchOperator" | undefined {
  if (key === "__index" || key === "__newindex") return "watchIndexer";
  return OPERATOR_KEY.test(key) ? "watchOperator" : undefined;
}

export function watchIndexer(value: Value): Value {
  if (typeof value === "function") current.indexMask = current.operatorMask = MAY_SUSPEND;
  return value;
}

export function watchOperator(value: Value): Value {
  if (typeof value === "function") current.operatorMask = MAY_SUSPEND;
  return value;
}

export function watchMetamethod(key: string, value: Value): void {
  // Without a variable: webpack's minimizer would inline one over the caller's.
  if (typeof value !== "function") return;
  if (watcherOf(key) === "watchIndexer") watchIndexer(value);
  else if (watcherOf(key)) watchOperator(value);
}

/** V8 turns an object into a slow dictionary after a dozen `table[field] = value`, but not after these. */
export function defineField(table: Table, field: Field, value: Value): void {
  // The fields of a table with a finalizer are accessors that must stay.
  if (Object.getPrototypeOf(table) !== Object.prototype) table[field] = value;
  else Object.defineProperty(table, field, { value, writable: true, enumerable: true, configurable: true });
}

/** Classes, modules and the globals are worth `defineField`, which is slow. */
export function addField(table: Table, field: Field, value: Value): void {
  if (typeof value === "function" || table === current.state?.globals) defineField(table, field, value);
  else table[field] = value;
}
