import type { Coroutine } from "../../core/model/coroutine.js";
import { errorValue, raise } from "../../core/calls/errors.js";
import { firstValue, results } from "../../core/calls/results.js";
import { resume } from "../../core/calls/resume.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { State } from "../../core/model/state.js";
import { start, type Resumable } from "../../core/model/suspension.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { refusal, unwind } from "../../lib/coroutine.js";
import { callAsync } from "./await.js";
import { origins } from "./bridge.js";
import { toLua } from "./convert.js";
import { callScript, guarded } from "./script-functions.js";

/** A coroutine as a generator: it gives the first value of each `yield`, and `for await` lets it await. */
export function iteratorOf(state: State, coroutine: Coroutine): object {
  const step = stepperOf(coroutine);
  const inputs = (values: unknown[]): Value[] => values.map((value) => toLua(state, value));
  const outcome = (all: unknown): IteratorResult<unknown> => {
    const [done, value] = all as [boolean, unknown];
    return { value, done };
  };

  function close(value?: unknown): IteratorResult<unknown> {
    guarded(state, () => {
      const failure = refusal(coroutine) === undefined ? unwind(coroutine, undefined) : undefined;
      if (failure) raise(failure.value);
    });
    return { value, done: true };
  }

  const iterator = {
    next: (...values: unknown[]) => outcome(callScript(state, step, inputs(values), true)),
    return: close,
    [Symbol.iterator]: () => iterator,
    [Symbol.asyncIterator]: () => ({
      next: async (...values: unknown[]) => outcome(await callAsync(state, step, inputs(values), true)),
      return: async (value?: unknown) => close(value),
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
          const failure = unwind(coroutine, original)!;
          if (failure === original) throw caught;
          raise(failure.value);
        }
      })(),
    );
  };
}
