import { callable } from "../../core/calls/calls.js";
import { coerceToString } from "../../core/operations/concat.js";
import { enter } from "../../core/calls/entry.js";
import { Abort } from "../../core/calls/errors.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { rawGet } from "../../core/tables/table.js";
import { decodeText } from "../../core/model/text.js";
import { isNumber, isTable, typeName, type Table, type Value } from "../../core/model/values.js";
import { bridgeOf } from "./bridge.js";
import { toJs, toLua } from "./convert.js";
import { HostObject } from "./host-object.js";
import { isLimitReached, reachedLimit } from "../guards/calls.js";
import { plainError, raisedValue, type LuaError } from "./lua-error.js";
import { isA } from "./realms.js";
import { guarded } from "./script-functions.js";

/** So that an error that passes through a host function and back into its state is still the same value. */
const sources = /* @__PURE__ */ new WeakMap<LuaError, { state: State; value: Value }>();

/** What JavaScript is to see of anything that ended a call into `state`. */
export function toLuaError(state: State, caught: unknown): unknown {
  if (caught instanceof Abort) {
    if (!isLimitReached(caught)) return caught;
    // Thousands of callbacks may still be waiting to hear of it.
    return (caught.exported ??= Object.assign(plainError(state, caught, caught.message), {
      limit: caught.limit,
    }));
  }
  const bridge = bridgeOf(state);
  const value = raisedValue(state, caught);
  const { exception } = bridge;
  bridge.exception = undefined;
  const isException = exception !== undefined && exception.value === value;
  if (isException && sources.get(exception.thrown as LuaError)?.state === state) return exception.thrown;
  const exported = toJs(state, value);
  const raisedError = isA(exported, Error) ? exported : undefined;
  const cause = isException ? exception.thrown : raisedError;
  const error = plainError(state, caught, isA(cause, Error) ? cause.message : messageOf(state, value), cause);
  error.value = exported;
  sources.set(error, { state, value });
  return error;
}

function messageOf(state: State, value: Value): string {
  let message = typeof value === "string" ? value : undefined;
  try {
    if (isNumber(value)) message = enter(state, () => coerceToString(value));
    if ((value as Table | undefined)?.meta?.$__tostring) message ??= enter(state, () => callTostring(value));
  } catch {
    // The error at hand matters more than one in describing it.
  }
  const field = isTable(value) ? rawGet(value, "message") : undefined;
  if (message === undefined && (typeof field === "string" || isNumber(field))) return messageOf(state, field);
  return decodeText(message ?? `(error object is a ${typeName(value)} value)`);
}

function callTostring(value: Value): string | undefined {
  return coerceToString(callable(NATIVE, (value as Table).meta!.$__tostring)(NATIVE, value) as Value);
}

/** The text of a value that has `__tostring`. */
export function describe(state: State, value: Value): string {
  return decodeText(guarded(state, () => callTostring(value)) ?? typeName(value));
}

/** What `pcall` gives for a JavaScript exception. */
export function importException(state: State, thrown: unknown): Value {
  const reached = reachedLimit(state);
  if (reached) throw reached;
  const source = sources.get(thrown as LuaError);
  const isNew = !bridgeOf(state).imported.has(thrown as object);
  const value = source?.state === state ? source.value : toLua(state, thrown);
  // An exception may carry anything, such as a request and its credentials.
  if (state.sandboxed && isNew && value instanceof HostObject && Object(thrown) === thrown) {
    value.isOpaque = value.isReadOnly = true;
  }
  bridgeOf(state).exception = { thrown, value };
  return value;
}
