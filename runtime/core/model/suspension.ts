import { current, type Handler } from "./current.js";
import { MAY_SUSPEND } from "./site-format.js";
import type { Site } from "./sites.js";
import { SUSPENDED, type Result, type Suspended, type Value, type Values } from "./values.js";

/**
 * A function body that can be suspended. It yields the result of a call: `SUSPENDED` parks it until the real
 * result is known, and any other value comes straight back. So `yield call()` is always right, and
 * `(result = call()) === SUSPENDED ? yield result : result` is the same, faster. So is `call() ?? (yield)`, which
 * is shorter: `current.isSuspending` tells what its nil stands for.
 */
export type Resumable = Generator<Result, Result, Value | Values>;

/** A parked function. */
export interface Frame {
  readonly body: Resumable;
  /** The site that it was called from. */
  readonly site: Site;
  handler: Handler;
  caller: Frame | undefined;
}

/** Every generator function has its own prototype, so looking `next` up on a generator is megamorphic. */
export const generatorMethods: Pick<Resumable, "next" | "throw"> = /* @__PURE__ */ (() =>
  Object.getPrototypeOf(function* () {}).prototype)();
export const resumeBody = /* @__PURE__ */ (() => generatorMethods.next)();

/** A fifth of what Node's stack holds. */
export const DEEPEST_NESTING = 400;

/** Runs `body` to its end, or parks it in the running coroutine and returns `SUSPENDED`. */
export function start(site: Site, body: Resumable): Result {
  if (++current.nesting > DEEPEST_NESTING && site & MAY_SUSPEND && !current.isSuspending)
    return unwind(site, body);
  let step = resumeBody.call(body);
  while (!step.done) {
    if (isSuspension(step.value)) return park(site, body);
    step = resumeBody.call(body, step.value);
  }
  current.nesting--;
  return step.value;
}

export function isSuspension(yielded: Result): yielded is Suspended {
  return yielded === SUSPENDED || (yielded === undefined && current.isSuspending);
}

/** Empties the JavaScript stack, so that a coroutine can recurse as deep as in Lua. `resume` goes on at once. */
function unwind(site: Site, body: Resumable): Suspended {
  current.isSuspending = current.coroutine.isUnwinding = true;
  return park(site, body);
}

/** Frames are parked as the JavaScript stack unwinds, so each one is the caller of the one before. */
function park(site: Site, body: Resumable): Suspended {
  const coroutine = current.coroutine;
  const callee = coroutine.lastParked;
  const frame: Frame = {
    body,
    site,
    handler: current.handler,
    caller: callee ? callee.caller : coroutine.top,
  };
  if (callee) callee.caller = frame;
  else coroutine.top = frame;
  coroutine.lastParked = frame;
  return SUSPENDED;
}

/** For a plain function whose callee returned `SUSPENDED`: what to do with the callee's result or error. */
export function after(
  site: Site,
  onResult: (result: Value | Values) => Result,
  onError?: (caught: unknown) => Result,
): Suspended {
  return start(site, continuation(onResult, onError)) as Suspended;
}

function* continuation(
  onResult: (result: Value | Values) => Result,
  onError?: (caught: unknown) => Result,
): Resumable {
  let result: Value | Values;
  try {
    result = yield SUSPENDED;
  } catch (caught) {
    if (onError === undefined) throw caught;
    return onError(caught);
  }
  return onResult(result);
}
