import type { Value } from "../../core/model/values.js";
import type { Inspector } from "../../debug/inspection/inspect.js";
import { printable } from "./text.js";
import { FLOAT, HOST_OBJECT, LibraryValue, typeIdOf, typeNameOf } from "./values.js";

function* partsOf(value: LibraryValue): Generator<[string, Value]> {
  for (let keys = value.keys(), step; !(step = keys.next()).done;) {
    const key = step.value as string | number;
    yield typeof key === "string" ? [key, value.getField!(key)] : [`[${key}]`, value.getIndex(key)];
  }
}

/** How the debugger shows a value. */
export const inspect: Inspector = (value) => {
  const [id, type] = [typeIdOf(value), typeNameOf(value)];
  if (id === HOST_OBJECT) return undefined;
  if (value instanceof LibraryValue) return { type, members: () => partsOf(value) };
  if (id > FLOAT) return { type };
  const text = printable(value);
  return { type, text: id === FLOAT && /^-?\d+$/.test(text) ? `${text}.0` : text };
};
