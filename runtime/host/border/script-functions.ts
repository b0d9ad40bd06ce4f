import { callable } from "../../core/calls/calls.js";
import { current } from "../../core/model/current.js";
import { arrive, closePending, enter, leave } from "../../core/calls/entry.js";
import { meter } from "../../core/model/meter.js";
import { allValues } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE, takesThis } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Result, Value, Values } from "../../core/model/values.js";
import { flushOutput } from "../../lib/streams.js";
import { inLatestCall } from "../guards/calls.js";
import { origins, type Origin } from "./bridge.js";
import { toJs, toLua, type HostFunction } from "./convert.js";
import { toLuaError } from "./errors.js";
import { ITERABLE_FUNCTION } from "./iterators.js";

/** Runs `body` in `state` for JavaScript, which sees any error as a `LuaError`. */
export function guarded<Outcome>(state: State, body: () => Outcome): Outcome {
  try {
    return enter(state, body);
  } catch (caught) {
    // Describing an error may run more of the script, which must not get a second allowance for that.
    throw inLatestCall(state, () => toLuaError(state, caught));
  } finally {
    flushOutput();
  }
}

export function isMethod(value: Value): boolean {
  return typeof value === "function" && takesThis(value);
}

/**
 * The arguments of a call from JavaScript. A function defined with a colon takes `this` first, if there is one.
 * In GameMonkey, `this` is never one of the arguments.
 */
export function importArguments(state: State, takesSelf: boolean, self: unknown, values: unknown[]): Value[] {
  const all = takesSelf && (self !== undefined || state.dialect.conversion) ? [self, ...values] : values;
  return all.map((value) => toLua(state, value));
}

export function exportResults(state: State, result: Result): unknown[] {
  return allValues(result as Values).map((value) => toJs(state, value));
}

/** The first result of a call, or an array of all. */
export function callScript(state: State, callee: Value, values: Value[], wantsAll: boolean): unknown {
  const result = guarded(state, () => callable(NATIVE, callee)(wantsAll ? WANTS_ALL : NATIVE, ...values));
  return wantsAll ? exportResults(state, result) : toJs(state, result as Value);
}

/** A script's function as JavaScript calls it. */
export function exportFunction(
  origin: Origin<LuaFunction>,
  takesSelf = isMethod(origin.value),
): HostFunction {
  const { state } = origin;
  const isPlain = !takesSelf && state.limiter === undefined;

  /** `guarded` without a closure or an array, and small enough for V8 to inline: several times as fast. */
  function scriptFunction(this: unknown, first?: unknown, second?: unknown, third?: unknown): unknown {
    const count = arguments.length;
    if (count > 3 || !isPlain || meter.limited) return Reflect.apply(general, this, arguments);
    const { state: outer, coroutine, handler, nesting } = current;
    const level = arrive(state);
    let result: Result;
    try {
      const callee = origin.value;
      if (count === 0) result = callee(NATIVE);
      else if (count === 1) result = callee(NATIVE, toLua(state, first));
      else if (count === 2) result = callee(NATIVE, toLua(state, first), toLua(state, second));
      else result = callee(NATIVE, toLua(state, first), toLua(state, second), toLua(state, third));
    } catch (caught) {
      current.nesting = nesting;
      throw toLuaError(state, closePending(level, caught));
    } finally {
      leave(outer, coroutine, handler);
      flushOutput();
    }
    return toJs(state, result as Value);
  }

  function general(this: unknown, ...values: unknown[]): unknown {
    return callScript(state, origin.value, importArguments(state, takesSelf, this, values), false);
  }

  origins.set(scriptFunction, origin);
  return Object.setPrototypeOf(scriptFunction, ITERABLE_FUNCTION);
}
