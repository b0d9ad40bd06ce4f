import { closeAfterError } from "./closing.js";
import type { Coroutine } from "../model/coroutine.js";
import { current, type Handler } from "../model/current.js";
import { errorValue, Uncaught } from "./errors.js";
import { meter, withMeter } from "../model/meter.js";
import { NATIVE, type Site } from "../model/sites.js";
import type { State } from "../model/state.js";
import { start, type Resumable } from "../model/suspension.js";
import type { Result, Value, Values } from "../model/values.js";

/** Runs `body` in `state`, from outside any script or from a host function, under the limits of `state`. */
export function enter<Outcome>(state: State, body: () => Outcome): Outcome {
  if (state.limiter) return state.limiter(() => switchTo(state, body));
  return meter.limited ? withMeter(undefined, () => switchTo(state, body)) : switchTo(state, body);
}

function switchTo<Outcome>(state: State, body: () => Outcome): Outcome {
  const { state: outer, coroutine, handler, nesting } = current;
  const level = arrive(state);
  try {
    return body();
  } catch (caught) {
    current.nesting = nesting;
    throw closePending(level, caught);
  } finally {
    leave(outer, coroutine, handler);
  }
}

/** Makes `state` the running one, and gives the number of its values that wait to be closed. */
export function arrive(state: State): number {
  if (current.state !== state) {
    current.nesting = 0;
    current.state = state;
    current.coroutine = state.main;
  }
  current.handler = undefined;
  return current.coroutine.closing?.length ?? 0;
}

export function leave(state: State, coroutine: Coroutine, handler: Handler): void {
  current.state = state;
  current.coroutine = coroutine;
  current.handler = handler;
}

/** Closes the values above `level` that an error left open. Returns what to throw: closing may fail too. */
export function closePending(level: number, caught: unknown): unknown {
  return start(NATIVE, closeFailed(NATIVE, level, caught) as Resumable);
}

/** `closePending`, where a `__close` may be suspended. */
export function* closeFailed(
  site: Site,
  level: number,
  caught: unknown,
): Generator<Result, unknown, Value | Values> {
  const closing = current.coroutine.closing;
  if (closing === undefined || closing.length <= level) return caught;
  try {
    const original = { value: errorValue(caught) };
    const failure = yield* closeAfterError(site, level, original);
    return failure === original ? caught : new Uncaught(failure!.value, NATIVE);
  } catch (abort) {
    closing.length = level;
    return abort;
  }
}
