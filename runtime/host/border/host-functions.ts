import { libraryError } from "../../core/operations/arguments.js";
import { errorValue, raise } from "../../core/calls/errors.js";
import { meter } from "../../core/model/meter.js";
import { results } from "../../core/calls/results.js";
import { MAY_SUSPEND } from "../../core/model/site-format.js";
import { directSite, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../core/model/values.js";
import { flushOutput } from "../../lib/streams.js";
import { bridgeOf } from "./bridge.js";
import { toJs, toLua, type HostFunction } from "./convert.js";
import type { HostObject } from "./host-object.js";
import { Marked } from "./marked.js";
import { mayChange } from "./reach.js";

/** A JavaScript function as a script calls it. */
export function importFunction(state: State, callee: HostFunction): LuaFunction {
  const imported: LuaFunction = function (site, first, second, third) {
    const count = arguments.length - 1;
    if (count > 3) return callHost(state, site, callee, undefined, Array.prototype.slice.call(arguments, 1));
    let result: unknown;
    flushOutput();
    try {
      if (count === 0) result = callee();
      else if (count === 1) result = callee(toJs(state, first));
      else if (count === 2) result = callee(toJs(state, first), toJs(state, second));
      else result = callee(toJs(state, first), toJs(state, second), toJs(state, third));
    } catch (caught) {
      raiseException(site, caught);
    }
    return importResult(state, site, result, false);
  };
  imported.host = callee;
  return imported;
}

/** A function read from `owner`, which is its `this` in both `owner:method(x)` and `owner.method(x)`. */
export function bindMethod(state: State, owner: HostObject, method: HostFunction): LuaFunction {
  const bound: LuaFunction = (site, ...values) => {
    if (values[0] === owner) values.shift();
    return callMethod(state, site, owner, method, values);
  };
  bound.host = method;
  bound.owner = owner;
  return bound;
}

export function callMethod(
  state: State,
  site: Site,
  owner: HostObject,
  method: HostFunction,
  values: Value[],
): Result {
  if (owner.isReadOnly && mayChange(method)) {
    libraryError(site, `attempt to call '${method.name}' on a read-only object`);
  }
  return callHost(state, site, method, owner.payload, values, owner.isReadOnly);
}

export function callHost(
  state: State,
  site: Site,
  callee: HostFunction,
  self: unknown,
  values: Value[],
  isReadOnly = false,
): Result {
  let result: unknown;
  flushOutput();
  try {
    result = Reflect.apply(
      callee,
      self,
      values.map((value) => toJs(state, value)),
    );
  } catch (caught) {
    raiseException(site, caught);
  }
  return importResult(state, site, result, isReadOnly);
}

export function raiseException(site: Site, caught: unknown): never {
  raise(errorValue(caught), directSite(site));
}

function importResult(state: State, site: Site, result: unknown, isReadOnly: boolean): Result {
  // One step says nothing of how long the host took.
  if (meter.limited) meter.settle();
  return typeof result === "object"
    ? importObjectResult(state, site, result, isReadOnly)
    : toLua(state, result);
}

function importObjectResult(state: State, site: Site, result: object | null, isReadOnly: boolean): Result {
  if (result instanceof Marked && result.results) {
    return results(
      site,
      result.results.map((value) => toLua(state, value, isReadOnly)),
    );
  }
  if (site & MAY_SUSPEND && isPromise(result)) {
    const waiting = bridgeOf(state).wait?.(site, result, (value) =>
      importResult(state, site, value, isReadOnly),
    );
    if (waiting !== undefined) return waiting;
  }
  return toLua(state, result, isReadOnly);
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}
