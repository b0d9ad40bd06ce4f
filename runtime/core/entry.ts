import { closeAfterError } from "./closing.js";
import { current } from "./current.js";
import { Abort, errorValue, Uncaught } from "./errors.js";
import { meter, withMeter } from "./meter.js";
import { NATIVE } from "./sites.js";
import type { State } from "./state.js";
import { start, type Resumable } from "./suspension.js";

/** Runs `body` in `state`, from outside any script or from a host function, under the limits of `state`. */
export function enter<Outcome>(state: State, body: () => Outcome): Outcome {
  if (state.limiter) return state.limiter(() => switchTo(state, body));
  return meter.limited ? withMeter(undefined, () => switchTo(state, body)) : switchTo(state, body);
}

function switchTo<Outcome>(state: State, body: () => Outcome): Outcome {
  const { state: outer, coroutine, handler } = current;
  if (outer !== state) {
    current.state = state;
    current.coroutine = state.main;
  }
  current.handler = undefined;
  const level = current.coroutine.closing?.length ?? 0;
  try {
    return body();
  } catch (caught) {
    throw closePending(level, caught);
  } finally {
    current.state = outer;
    current.coroutine = coroutine;
    current.handler = handler;
  }
}

/** Closes the values above `level` that an error left open. Returns what to throw: closing may fail too. */
export function closePending(level: number, caught: unknown): unknown {
  const closing = current.coroutine.closing;
  if (closing === undefined || closing.length <= level) return caught;
  try {
    if (!(caught instanceof Abort)) start(NATIVE, closeAll());
  } catch (aborted) {
    caught = aborted;
  }
  closing.length = level;
  return caught;

  function* closeAll(): Resumable {
    const original = { value: errorValue(caught) };
    const failure = yield* closeAfterError(NATIVE, level, original);
    if (failure !== original) caught = new Uncaught(failure!.value, NATIVE);
    return undefined;
  }
}
