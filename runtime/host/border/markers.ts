import type { State } from "../../core/model/state.js";
import { isTable, type Value } from "../../core/model/values.js";
import { cached } from "./bridge.js";
import { importToken, toLua } from "./convert.js";
import { copyIn } from "./data.js";
import { HostObject } from "./host-object.js";
import { Marked } from "./marked.js";
import { protect } from "./read-only-tables.js";

/** In a script, a value that comes back to JavaScript as `null`. */
export const NULL: Marked<null> = /* @__PURE__ */ new Marked((state) => importToken(state, null));

/** Several results of a host function: `return multiple(undefined, "not found")`. */
export function multiple<First>(...values: [first?: First, ...rest: unknown[]]): Marked<First> {
  return new Marked((state, isReadOnly) => toLua(state, values[0], isReadOnly), values);
}

/** `object`, for a script that may not change it, nor the objects that it first reaches through it. */
export function readOnly<Data extends object>(object: Data | Marked<Data>): Marked<Data> {
  return new Marked((state) => {
    const value = toLua(state, object, true);
    if (value instanceof HostObject) value.isReadOnly = true;
    else if (isTable(value) && !(object instanceof Marked)) {
      throw new TypeError(
        "readOnly cannot protect a script's own table: pass readOnly(asTable(toPlain(table)))",
      );
    }
    return value;
  });
}

/** A deep copy of arrays, plain objects and Maps as real tables, made when it first enters a state. */
export function asTable<Data extends object>(data: Data): Marked<Data> {
  const [copies, readOnlyCopies] = [new WeakMap<State, Value>(), new WeakMap<State, Value>()];
  return new Marked((state, isReadOnly) =>
    cached(isReadOnly ? readOnlyCopies : copies, state, () =>
      copyIn(state, data, isReadOnly ? protect : undefined),
    ),
  );
}
