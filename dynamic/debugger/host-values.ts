import type { State } from "../../runtime/core/model/state.js";
import type { Value } from "../../runtime/core/model/values.js";
import type { Entry } from "../../runtime/core/tables/entries.js";
import type { Inspection, Inspections } from "../../runtime/debug/inspection/inspect.js";
import { toLua } from "../../runtime/host/border/convert.js";

/** An object of the host shows only its own data, since a getter may do anything. */
export function inspectHostValue(
  state: State,
  inspections: Inspections,
  object: unknown,
): Partial<Inspection> {
  if (typeof object !== "object" || object === null) return { type: "userdata", text: String(object) };
  const type = String(Object.getPrototypeOf(object)?.constructor?.name ?? "Object");
  if (object instanceof Date) return { type, text: object.toJSON() ?? "Invalid Date" };
  const members = (): Iterable<[string, Value]> =>
    inspections.named(imported(state, entriesOf(object, inspections.firstIndex)));
  return { type, members };
}

function* imported(state: State, entries: Iterable<[unknown, unknown]>): Generator<Entry> {
  for (const [key, value] of entries) yield [toLua(state, key), toLua(state, value, true)];
}

/** Items have the keys by which a script reads them. */
function* entriesOf(object: object, firstIndex: number): Generator<[unknown, unknown]> {
  if (object instanceof Map) return yield* object;
  const isTypedArray = ArrayBuffer.isView(object) && !(object instanceof DataView);
  if (Array.isArray(object) || object instanceof Set || isTypedArray) {
    let index = firstIndex;
    for (const item of object as Iterable<unknown>) yield [index++, item];
    return;
  }
  for (const key of Object.keys(object)) {
    const { value, get } = Object.getOwnPropertyDescriptor(object, key)!;
    if (get === undefined) yield [key, value];
  }
}
