import { libraryError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { errorValue, raise } from "../../core/calls/errors.js";
import { meter } from "../../core/model/meter.js";
import { results } from "../../core/calls/results.js";
import { MAY_SUSPEND } from "../../core/model/site-format.js";
import { directSite, operandName, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { Result, Value } from "../../core/model/values.js";
import { flushOutput } from "../../lib/streams.js";
import { checkCanWait, wait, waitsUnasked } from "./await.js";
import { bridgeOf, origins } from "./bridge.js";
import { toJs, toLua, type HostFunction } from "./convert.js";
import type { HostObject } from "./host-object.js";
import { Marked } from "./marked.js";
import { functionMetatableFor } from "./metatables.js";
import { callAsMember, mayNeedThis, type ImportedFunction } from "./methods.js";
import { toPlain } from "./plain.js";
import { isPromise, markHandled } from "./promises.js";
import { mayChange } from "./reach.js";
import { isA, isBuiltIn } from "./realms.js";

/** A JavaScript function as a script calls it. */
export function importFunction(state: State, callee: HostFunction, isReadOnly: boolean): ImportedFunction {
  const imported: ImportedFunction = function (site, first, second, third) {
    const count = arguments.length - 1;
    if (count > 3 || (imported.isMember && mayNeedThis(imported, first)))
      return callAsMember(state, site, imported, Array.prototype.slice.call(arguments, 1));
    let result: unknown;
    flushOutput();
    try {
      if (count === 0) result = callee();
      else if (count === 1) result = callee(toJs(state, first));
      else if (count === 2) result = callee(toJs(state, first), toJs(state, second));
      else result = callee(toJs(state, first), toJs(state, second), toJs(state, third));
    } catch (caught) {
      result = retryWith(state, site, caught, callee, count, first, second, third);
    }
    return importResult(state, site, result, false);
  };
  imported.host = callee;
  imported.meta = functionMetatableFor(state, isReadOnly);
  imported.isMember = false;
  return imported;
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
  const given =
    (values.some(isFunction) && bridgeOf(state).tetherCallbacks?.(state, method, values)) || values;
  return callHost(state, site, method, owner.payload, given, owner.isReadOnly);
}

function isFunction(value: Value): boolean {
  return typeof value === "function";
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
    result = retry(state, site, caught, callee, self, values);
  }
  return importResult(state, site, result, isReadOnly);
}

/** Apart from the function that it serves, which V8 inlines only while that is small. */
function retryWith(
  state: State,
  site: Site,
  caught: unknown,
  callee: HostFunction,
  count: number,
  ...values: Value[]
): unknown {
  return retry(state, site, caught, callee, undefined, values.slice(0, count));
}

/**
 * Raises what a call threw, unless the platform refused to clone a view. It has done nothing else by then, so it
 * gets copies. Node writes some of its functions in JavaScript.
 */
function retry(
  state: State,
  site: Site,
  caught: unknown,
  callee: HostFunction,
  self: unknown,
  values: Value[],
): unknown {
  const clones = (): boolean =>
    /^(structuredClone|postMessage)$/.test(callee.name) ||
    (isBuiltIn(callee) && !/^(bound |call$|apply$|$)/.test(callee.name));
  if ((caught as Error | undefined)?.name !== "DataCloneError" || values.some(isFunction) || !clones())
    raiseException(site, caught);
  try {
    return Reflect.apply(
      callee,
      self,
      values.map((value) => toPlain(toJs(state, value))),
    );
  } catch (again) {
    raiseException(site, again);
  }
}

/** `errorValue` would take the host's own "Invalid array length" for a script that has run out of memory. */
export function raiseException(site: Site, caught: unknown): never {
  const isTheHosts = isA(caught, RangeError) && caught.message.startsWith("Invalid ");
  raise(isTheHosts ? current.state.convertException(caught) : errorValue(caught), directSite(site));
}

/** `promise:await()`. */
export function awaitObject(state: State, site: Site, promise: HostObject): Result {
  checkCanWait(site);
  return wait(site, promise.payload, (value) =>
    promise.results
      ? results(site, promise.results())
      : importResult(state, site & ~MAY_SUSPEND, value, promise.isReadOnly),
  );
}

function importResult(state: State, site: Site, result: unknown, isReadOnly: boolean): Result {
  // One step says nothing of how long the host took.
  if (meter.limited) {
    if (typeof result === "object") markAllHandled(state, result);
    meter.settle();
  }
  return typeof result === "object"
    ? importObjectResult(state, site, result, isReadOnly)
    : toLua(state, result, isReadOnly);
}

/** If a limit ends the script now, nothing else will see `result`. */
function markAllHandled(state: State, result: object | null): void {
  if (result instanceof Marked) result.results?.forEach((value) => markHandled(state, value));
  else markHandled(state, result);
}

function importObjectResult(state: State, site: Site, result: object | null, isReadOnly: boolean): Result {
  if (result instanceof Marked && result.results) {
    return results(
      site,
      result.results.map((value) => toLua(state, value, isReadOnly)),
    );
  }
  // The compiler marks a call that `:await()` follows, which needs the promise itself.
  const waits =
    waitsUnasked(site) &&
    !origins.has(result!) &&
    isPromise(result) &&
    operandName(directSite(site), 1)?.name !== "await";
  if (waits)
    return wait(site, result, (value) => importResult(state, site & ~MAY_SUSPEND, value, isReadOnly));
  return toLua(state, result, isReadOnly);
}
