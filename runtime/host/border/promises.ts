import type { State } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";
import { bridgeOf, isDistrusted } from "./bridge.js";
import { toJs } from "./convert.js";
import { isA } from "./realms.js";

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/**
 * A promise that reaches a distrusted script, or one that was to wait for it, counts as handled:
 * a rejection that nothing handles ends a Node process.
 */
export function markHandled(state: State, value: unknown): void {
  if (isA(value, Promise) && (isDistrusted(state) || bridgeOf(state).isInAsyncCall))
    Promise.prototype.then.call(value, undefined, () => {});
}

/** `toJs` for a value that JavaScript will find under `name`. `view` is the origin of the table that has it. */
export function exportMember(state: State, name: unknown, value: Value, view?: object): unknown {
  const member = toJs(state, value);
  const guard = typeof member === "function" ? bridgeOf(state).guardMember : undefined;
  return guard ? guard(state, name, value, view) : member;
}
