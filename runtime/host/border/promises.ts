import { allocate } from "../../core/model/meter.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { sharedBudget } from "../guards/calls.js";
import { bridgeOf, cached, isGuarded, origins } from "./bridge.js";
import { toJs, type HostFunction } from "./convert.js";
import { isA, isBuiltIn } from "./realms.js";
import { callScript, importArguments, isMethod } from "./script-functions.js";

/**
 * What keeps a script from turning promises against its host: by a rejection that nothing handles, which ends a
 * Node process, by a `then` that never calls back, or by callbacks that renew their own allowance.
 */

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/** A promise that reaches a distrusted script, or one that was to wait for it, counts as handled. */
export function markHandled(state: State, value: unknown): void {
  if (isA(value, Promise) && (isGuarded(state) || bridgeOf(state).isInAsyncCall))
    Promise.prototype.then.call(value, undefined, () => {});
}

const settledViews = /* @__PURE__ */ new WeakSet<object>();

/** The result of an async call, which no promise will take for a thenable. */
export function settledValue(value: unknown): unknown {
  if (origins.has(value as object)) settledViews.add(origins.get(value as object)!);
  return value;
}

/** JavaScript calls these of its own accord. */
const IMPLICIT_METHODS = /^(then|toJSON|toString|valueOf)$/;

let hidesThen = false;

/** `toJs` for a value that JavaScript will find under `name`. `view` is the origin of the table that has it. */
export function exportMember(state: State, name: unknown, value: Value, view?: object): unknown {
  const member = toJs(state, value);
  if (typeof member !== "function" || typeof name !== "string" || !IMPLICIT_METHODS.test(name)) return member;
  if (!isGuarded(state) && !settledViews.has(view!)) return member;
  if (name !== "then" && origins.has(member)) return member;
  return hidesThen ? undefined : cached(state.slot(standIns), member, () => standIn(state, value));
}

function standIns(): WeakMap<object, HostFunction> {
  return new WeakMap();
}

/** Calls `callee` as the script would, unless the caller is a promise that takes it for its `then`. */
function standIn(state: State, callee: Value): HostFunction {
  function method(this: unknown, ...values: unknown[]): unknown {
    if (values.length !== 2 || !values.every(isResolver))
      return callScript(state, callee, importArguments(state, isMethod(callee), this, values), false);
    const [resolve, reject] = values;
    if (!origins.has(this as object)) return reject(new TypeError("A script has set this object's 'then'"));
    hidesThen = true;
    try {
      return resolve(this);
    } finally {
      hidesThen = false;
    }
  }
  origins.set(method, { state, value: callee });
  return method;
}

function isResolver(value: unknown): value is (outcome: unknown) => void {
  return typeof value === "function" && value.name === "" && isBuiltIn(value);
}

/** What a promise keeps for its callbacks. */
const REACTION_BYTES = 512;

/** The arguments of a built-in method. Its callbacks draw on the running call's limits, even after that has ended. */
export function tetherCallbacks(state: State, method: HostFunction, values: Value[]): Value[] {
  if (!/^(then|catch|finally|forEach)$/.test(method.name) || !isBuiltIn(method)) return values;
  allocate(REACTION_BYTES);
  const withinBudget = sharedBudget(state);
  return values.map((callee) => {
    if (typeof callee !== "function") return callee;
    const tethered: LuaFunction = (site, ...given) => callee(site, ...given);
    tethered.host = (...given: unknown[]) =>
      withinBudget(() => callScript(state, callee, importArguments(state, false, undefined, given), false));
    return tethered;
  });
}
