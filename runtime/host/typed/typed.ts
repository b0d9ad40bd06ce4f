import { isTable } from "../../core/model/values.js";
import { bridgeOf, type Origin, origins } from "../border/bridge.js";
import type { HostFunction } from "../border/convert.js";
import { ITERABLE_FUNCTION } from "../border/iterators.js";
import { viewOf } from "../border/views.js";
import type { Shape } from "./format.js";
import { withTables } from "./lending.js";

interface Typing {
  shapes: Shape[];
  shape: Shape;
}

/** Of the views and wrappers that have one. A hot update may change it. */
const typings = /* @__PURE__ */ new WeakMap<object, Typing>();

function wrap(inner: HostFunction, origin: Origin): HostFunction {
  function typedFunction(this: unknown, ...values: unknown[]): unknown {
    const { shapes, shape } = typings.get(typedFunction)!;
    const call = (given: unknown[]): unknown => inner.apply(this, given);
    return typed(
      shape.tables ? withTables(origin.state, values, shape.tables, call) : call(values),
      shapes,
      shape.result,
    );
  }
  origins.set(typedFunction, origin);
  const { exported } = bridgeOf(origin.state);
  if (exported.get(origin.value as object) === inner) exported.set(origin.value as object, typedFunction);
  return Object.setPrototypeOf(typedFunction, ITERABLE_FUNCTION);
}

function adaptMembers(view: object): void {
  origins.get(view)!.adapt = (name, member) => {
    const { shapes, shape } = typings.get(view)!;
    return typed(
      member,
      shapes,
      shape.fields && Object.hasOwn(shape.fields, name) ? shape.fields[name] : shape.items,
    );
  };
}

/** A script's value that has come to JavaScript, made to be what its declared type says, as are those that it leads to. */
export function typed(value: unknown, shapes: Shape[], index: number | undefined): unknown {
  const origin = index === undefined ? undefined : origins.get(value as object);
  if (origin === undefined) return value;
  const shape = shapes[index!];
  let result = value as object;
  if (isTable(origin.value)) {
    if (shape.isList && !Array.isArray(value)) result = viewOf(origin.state, origin.value, true);
    if (!typings.has(result)) adaptMembers(result);
  } else if (
    typeof value === "function" &&
    !typings.has(value) &&
    (shape.tables || shape.result !== undefined)
  ) {
    result = wrap(value as HostFunction, origin);
  } else if (!typings.has(result)) return value;
  if (typings.get(result)?.shape !== shape) typings.set(result, { shapes, shape });
  return result;
}
