import { closeLast, markToClose } from "../../core/calls/closing.js";
import { withValue } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { MAY_SUSPEND } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { start, type Resumable } from "../../core/model/suspension.js";
import { SUSPENDED, type Result, type Value } from "../../core/model/values.js";
import { nextCount, openCount } from "../../core/operations/counting.js";
import { advance, openLoop } from "../../core/operations/iteration.js";
import { threadOf, type Frame } from "../frames/frame.js";

/**
 * Loops and to-be-closed values of readable code. A `depth` counts the ones around it in the source that may have
 * something to close. The frame keeps the depths of those that do.
 */

export function runningFrame(): Frame {
  return threadOf(current.coroutine).top!;
}

/** `site`, with leave to suspend if the running function has it. */
export function inner(site: Site, frame = runningFrame()): Site {
  return frame.maySuspend ? site | MAY_SUSPEND : site;
}

export function toClose(site: Site, depth: number, value: Value): Value {
  if (markToClose(site, value)) (runningFrame().closers ??= []).push(depth);
  return value;
}

export function* closeFrom(site: Site, frame: Frame, depth: number): Resumable {
  while (frame.closers !== undefined && frame.closers.at(-1)! >= depth) {
    frame.closers.pop();
    yield closeLast(inner(site, frame));
  }
  return undefined;
}

/** Closes what is open at `depth` and deeper. */
export function close(site: Site, depth: number): Result {
  const frame = runningFrame();
  return frame.closers && start(site, closeFrom(site, frame, depth));
}

/** The values of a numeric `for`. */
export function* range(site: Site, initial: Value, limit: Value, ...step: Value[]): Generator<Value> {
  const count = openCount(site, initial, limit, step.length > 0 ? step[0] : 1);
  for (let value; (value = nextCount(count)) !== undefined;) yield value;
}

/**
 * The turns of a generic `for`, each an array of its values. If the iterator is suspended, the turn is
 * `[SUSPENDED]`, and the loop yields to get the real one, which is empty at the end.
 */
export function turns(site: Site, depth: number, ...values: Value[]): Iterable<unknown[]> {
  const frame = runningFrame();
  const own = inner(site, frame);
  const loop = openLoop(site, values);
  if (loop.closes) (frame.closers ??= []).push(depth);
  const turnOf = (first: Value): Result =>
    first === undefined
      ? withValue(own, close(own, depth), () => [] as never)
      : ([first, loop.value, ...loop.values.slice(2)] as never);
  function next(): IteratorResult<unknown[]> {
    const turn = withValue(own, advance(own, loop), turnOf) as unknown as unknown[] | null;
    return { value: turn ?? [SUSPENDED], done: turn?.length === 0 } as IteratorResult<unknown[]>;
  }
  return { [Symbol.iterator]: () => ({ next }) };
}
