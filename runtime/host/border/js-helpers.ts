import { argumentTypeError, checkFunction, checkInteger } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { allValues } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { rawGet } from "../../core/tables/table.js";
import { isTable, type LuaFunction, type Result, type Value, type Values } from "../../core/model/values.js";
import { runAwaiting } from "./await.js";
import { firstIndex } from "./bridge.js";
import { toJs, toLua } from "./convert.js";
import { copyIn } from "./data.js";
import { sequenceLength } from "./entries.js";
import { awaitObject } from "./host-functions.js";
import { HostObject } from "./host-object.js";
import { metatableFor } from "./metatables.js";
import { copyOut } from "./plain.js";
import { settledValue } from "./promise-guards.js";
import { isPromise } from "./promises.js";

/** What JavaScript has syntax for, as functions of `require "js"`. */

type Helper = (state: State, site: Site, value: Value, other: Value) => Result;

/** As with a host method, a colon does no harm. */
function helper(body: Helper): LuaFunction {
  return (site, ...values) => {
    if (values.length > body.length - 2 && toJs(current.state, values[0]) === globalThis) values.shift();
    return body(current.state, site, values[0], values[1]);
  };
}

/** A function that starts `callee` at once and gives a promise. In `callee`, only `await` waits. */
function asyncFunction(state: State, site: Site, value: Value): LuaFunction {
  const callee = checkFunction(site, value, 1, "async");
  const started: LuaFunction = (_, ...values) => {
    let all: readonly Value[] = [];
    const promise = runAwaiting(state, callee, values, false, (result) => {
      all = allValues(result as Values);
      return settledValue(toJs(state, all[0]));
    });
    return Object.assign(toLua(state, promise) as HostObject, { results: () => all });
  };
  // It takes JavaScript's `this` if `callee` does.
  started.site = callee.site;
  return started;
}

function array(state: State, site: Site, list: Value): Value {
  if (!isTable(list)) {
    if (list !== undefined && !(list instanceof HostObject))
      argumentTypeError(site, list, 1, "array", undefined, "table");
    return toLua(state, Array.from(list?.payload ?? []));
  }
  const first = firstIndex(state);
  return toLua(
    state,
    Array.from({ length: sequenceLength(state, list) }, (_, index) =>
      plain(state, rawGet(list, first + index)),
    ),
  );
}

function plain(state: State, value: Value): unknown {
  return isTable(value) ? copyOut(state, value) : toJs(state, value);
}

export const JS_HELPERS: Record<string, Value> = Object.assign(Object.create(null), {
  async: helper(asyncFunction),
  await: helper((state, site, value) =>
    value instanceof HostObject && isPromise(value.payload) ? awaitObject(state, site, value) : value,
  ),
  plain: helper((state, _, value) => (isTable(value) ? toLua(state, plain(state, value)) : value)),
  array: helper(array),
  table: helper((state, _, value) => (value instanceof HostObject ? copyIn(state, value.payload) : value)),
  instanceof: helper((state, site, value, type) => {
    const constructor = toJs(state, type);
    if (typeof constructor !== "function") argumentTypeError(site, type, 2, "instanceof", undefined, "class");
    return toJs(state, value) instanceof constructor;
  }),
  typeof: helper((state, _, value) => typeof toJs(state, value)),
  bigint: helper((state, site, value) => {
    const number = BigInt(checkInteger(site, value, 1, "bigint"));
    return new HostObject(number, metatableFor(state, number), true);
  }),
});
