import { current } from "../model/current.js";
import { MAY_SUSPEND } from "../model/site-format.js";
import type { Field, Table, Value } from "../model/values.js";

/** Every name that some chunk uses as a constant key. A computed key that is one of them is stored as a field. */
const fieldsByKey = new Map<string, Field>();
const keysByField = new Map<Field, string>();

/** Rules out most other strings without hashing them. */
const sketches = new Uint8Array(0x4000);

function sketchOf(key: string): number {
  const length = key.length;
  return length && (key.charCodeAt(0) * 1031 + key.charCodeAt(length - 1) * 37 + length) & 0x3fff;
}

const UNDERSCORE = 95;

export function registerField(key: string): Field {
  let field = fieldsByKey.get(key);
  if (field === undefined) {
    // A trip through an object interns the string, which later property look-ups would repeat.
    field = Object.keys({ ["$" + key]: 0 })[0] as Field;
    fieldsByKey.set(key, field);
    keysByField.set(field, key);
    sketches[sketchOf(key)] = 1;
  }
  return field;
}

/** The pair that was looked up last: a loop or a comparator tends to use one key several times. */
let recentKey = "__index";
let recentField: Field = "$__index";

export function fieldOf(key: string): Field | undefined {
  if (key === recentKey) return recentField;
  const field = sketches[sketchOf(key)] === 0 ? undefined : fieldsByKey.get(key);
  if (field === undefined) return undefined;
  recentKey = key;
  return (recentField = field);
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
  const watcher = typeof value === "function" ? watcherOf(key) : undefined;
  if (watcher !== undefined) (watcher === "watchIndexer" ? watchIndexer : watchOperator)(value);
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
