import type { Entry } from "../../core/tables/entries.js";
import type { State } from "../../core/model/state.js";
import { rawGet } from "../../core/tables/table.js";
import { bytesOfString, encodeText } from "../../core/model/text.js";
import { isTable, Userdata, type Table, type Value } from "../../core/model/values.js";
import { sharedBudget } from "../guards/calls.js";
import { bridgeOf, cached, firstIndex, origins } from "./bridge.js";
import { toJs } from "./convert.js";
import { entriesOf, isSequence, sequenceLength } from "./entries.js";

/**
 * A deep copy of a table as arrays and plain objects, with its cycles and shared parts. A table with a key
 * that is neither a string nor a number, or with both 1 and "1", becomes a Map. Any other value is returned as it is.
 */
export function toPlain<Data>(view: Data): Data {
  const origin = origins.get(view as object);
  if (origin === undefined || !(isTable(origin.value) || origin.value instanceof Userdata)) return view;
  const { state, value } = origin;
  // A `__pairs` may make new tables without end.
  return sharedBudget(state)(() => copyOut(state, value)) as Data;
}

export function copyOut(state: State, table: Table | Userdata): object {
  const copies = new Map<Table | Userdata, Copy>();
  const copyOf = (subject: Table | Userdata): object =>
    cached(copies, subject, () => startCopy(state, subject)).target;
  const copy = (value: Value): unknown => (isTable(value) ? copyOf(value) : toJs(state, value));
  const root = copyOf(table);
  // A Map's iterator also visits the entries that are added on the way, so depth needs no recursion.
  for (const { target, entries } of copies.values()) {
    for (const [key, value] of entries) {
      if (Array.isArray(target)) target.push(copy(value));
      else if (target instanceof Map) target.set(copy(key), copy(value));
      else defineData(target, String(copy(key)), copy(value));
    }
  }
  return root;
}

interface Copy {
  target: object;
  entries: Entry[];
}

function startCopy(state: State, subject: Table | Userdata): Copy {
  if (isTable(subject) && isSequence(state, subject, bridgeOf(state).arrayViews.has(subject))) {
    const first = firstIndex(state);
    const length = sequenceLength(state, subject);
    return {
      target: [],
      entries: Array.from({ length }, (_, index) => [index, rawGet(subject, index + first)]),
    };
  }
  const entries = entriesOf(state, subject);
  return { target: hasNames(entries) ? {} : new Map(), entries };
}

/** Whether each key gives a property name of its own. */
function hasNames(entries: Entry[]): boolean {
  const keys = entries.map(([key]) => key);
  if (keys.every((key) => typeof key === "string")) return true;
  return (
    keys.every((key) => /^(string|number|bigint)$/.test(typeof key)) &&
    new Set(keys.map(String)).size === keys.length
  );
}

/** Assignment would take the key `__proto__` for the prototype. */
export function defineData(target: object, name: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(target, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** The exact bytes of a string that came from a script. */
export function toBytes(text: string): Uint8Array {
  return bytesOfString(encodeText(text));
}
