import { allocate } from "../../core/model/meter.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { reachedLimit, sharedBudget } from "../guards/calls.js";
import { bridgeOf, cached, isDistrusted, origins } from "./bridge.js";
import { toJs, type HostFunction } from "./convert.js";
import { isBuiltIn } from "./realms.js";
import { callScript, importArguments, isMethod } from "./script-functions.js";

/**
 * What keeps a script from turning promises against its host, by a `then` that never calls back or by callbacks
 * that renew their own allowance. The border reaches it through the bridge, so an imported module bundles none of it.
 */

export function guardPromises(state: State): void {
  Object.assign(bridgeOf(state), { guardMember, tetherCallbacks });
}

const settledViews = /* @__PURE__ */ new WeakSet<object>();

/** The result of an async call, which no promise will take for a thenable. */
export function settledValue(value: unknown): unknown {
  const origin = origins.get(value as object);
  if (origin === undefined) return value;
  settledViews.add(origin);
  bridgeOf(origin.state).guardMember = guardMember;
  return value;
}

/** JavaScript calls these of its own accord. */
const IMPLICIT_METHODS = /^(then|toJSON|toString|valueOf)$/;

let hidesThen = false;

function guardMember(state: State, name: unknown, value: Value, view?: object): unknown {
  const member = toJs(state, value) as HostFunction;
  if (typeof name !== "string" || !IMPLICIT_METHODS.test(name)) return member;
  if (!isDistrusted(state) && !settledViews.has(view!)) return member;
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
function tetherCallbacks(state: State, method: Function, values: Value[]): Value[] {
  if (!/^(then|catch|finally|forEach)$/.test(method.name) || !isBuiltIn(method)) return values;
  allocate(REACTION_BYTES);
  const withinBudget = sharedBudget(state);
  return values.map((callee) => {
    if (typeof callee !== "function") return callee;
    const tethered: LuaFunction = (site, ...given) => callee(site, ...given);
    tethered.host = (...given: unknown[]) =>
      withinBudget(() => {
        const spent = reachedLimit(state)?.exported;
        if (spent) throw spent;
        return callScript(state, callee, importArguments(state, false, undefined, given), false);
      });
    return tethered;
  });
}
