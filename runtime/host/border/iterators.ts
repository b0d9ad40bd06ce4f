import type { Failure } from "../../core/calls/closing.js";
import type { Coroutine } from "../../core/model/coroutine.js";
import { errorValue, raise } from "../../core/calls/errors.js";
import { firstValue, results, withValue } from "../../core/calls/results.js";
import { resume } from "../../core/calls/resume.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { State } from "../../core/model/state.js";
import { start, type Resumable } from "../../core/model/suspension.js";
import type { LuaFunction, Result, Value } from "../../core/model/values.js";
import { refusal, unwind } from "../../lib/coroutine.js";
import { callAwaiting } from "./await.js";
import { origins } from "./bridge.js";
import { toLua, type HostFunction } from "./convert.js";
import { callScript } from "./script-functions.js";

/** A coroutine as a generator: it gives the first value of each `yield`, and `for await` lets it await. */
export function iteratorOf(state: State, coroutine: Coroutine): object {
  const step = stepperOf(coroutine);
  const inputs = (values: unknown[]): Value[] => values.map((value) => toLua(state, value));
  const outcome = (all: unknown): IteratorResult<unknown> => {
    const [done, value] = all as [boolean, unknown];
    return { value, done };
  };

  const close: LuaFunction = (site) =>
    refusal(coroutine) === undefined
      ? withValue(
          site,
          unwind(coroutine, undefined, site) as Result,
          (failure) => failure && raise((failure as unknown as Failure).value),
        )
      : undefined;

  const iterator = {
    next: (...values: unknown[]) => outcome(callScript(state, step, inputs(values), true)),
    return: (value?: unknown) => (callScript(state, close, [], false), { value, done: true }),
    [Symbol.iterator]: () => iterator,
    [Symbol.asyncIterator]: () => ({
      next: async (...values: unknown[]) => outcome(await callAwaiting(state, step, inputs(values))),
      return: async (value?: unknown) => (await callAwaiting(state, close, []), { value, done: true }),
    }),
  };
  origins.set(iterator, { state, value: coroutine });
  return iterator;
}

/** Resumes `coroutine`, and returns whether it is done and its first value. */
function stepperOf(coroutine: Coroutine): LuaFunction {
  return (site, ...values) => {
    if (coroutine.status === "dead") return true;
    const problem = refusal(coroutine);
    if (problem !== undefined) raise(problem);
    return start(
      site,
      (function* (): Resumable {
        try {
          const yielded = yield resume(site | WANTS_ALL, coroutine, results(WANTS_ALL, values));
          return results(site, [coroutine.status === "dead", firstValue(yielded)]);
        } catch (caught) {
          const original = { value: errorValue(caught) };
          const failure = (yield unwind(coroutine, original, site) as Result) as unknown as Failure;
          if (failure === original) throw caught;
          raise(failure.value);
        }
      })(),
    );
  };
}

/**
 * The prototype of a script's functions. As in a generic `for`, one such as that of `coroutine.wrap` gives values
 * until it gives nil.
 */
export const ITERABLE_FUNCTION: object = {
  __proto__: Function.prototype,
  *[Symbol.iterator](this: HostFunction): Generator<unknown> {
    for (let value; (value = this()) !== undefined;) yield value;
  },
  async *[Symbol.asyncIterator](this: HostFunction): AsyncGenerator<unknown> {
    const origin = origins.get(this)!;
    for (let value; (value = (await callAwaiting(origin.state, origin.value, []))[0]) !== undefined;)
      yield value;
  },
};
