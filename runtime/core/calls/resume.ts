import type { Coroutine } from "../model/coroutine.js";
import { current } from "../model/current.js";
import { meter, spend, STACK_STEPS } from "../model/meter.js";
import { MAY_SUSPEND, WANTS_ALL } from "../model/site-format.js";
import { directSite, NATIVE, type Site } from "../model/sites.js";
import {
  after,
  DEEPEST_NESTING,
  generatorMethods,
  isSuspension,
  resumeBody,
  type Frame,
} from "../model/suspension.js";
import { SUSPENDED, type Result, type Suspended, type Value, type Values } from "../model/values.js";
import { Abort, raise, Raised, runtimeError } from "./errors.js";
import { allValues, forward } from "./results.js";
import { settleTailCall } from "./tail-calls.js";

/** About as many frames as Lua's stack would hold. Parked frames are on the heap, where nothing else bounds them. */
const MAX_FRAMES = 400_000;

/**
 * Runs a suspended coroutine with `input` (or throws `input` into it, if `isError`), and returns all that it
 * yields or returns. An error leaves it dead and is thrown on as it was caught: pass it to `errorValue`.
 * Returns `SUSPENDED` when an interrupt passes through on its way to a root, which a root never does.
 */
export function resume(site: Site, coroutine: Coroutine, input: unknown, isError = false): Result {
  const { coroutine: resumer, handler, root, nesting } = current;
  resumer.status = "normal";
  coroutine.status = "running";
  coroutine.interrupted = false;
  coroutine.reachesRoot = coroutine.isRoot || (resumer.reachesRoot && (site & MAY_SUSPEND) !== 0);
  current.coroutine = coroutine;
  if (coroutine.isRoot) current.root = coroutine;
  let result: Result;
  try {
    result = run(coroutine, input, isError);
    while (coroutine.isUnwinding) result = runUnwound(coroutine);
  } catch (caught) {
    coroutine.status = "dead";
    // A later call may close it, and must not be ended by that.
    coroutine.failure = { caught: caught instanceof Abort ? new Raised(caught.message) : caught };
    if (!coroutine.isRoot) spend(STACK_STEPS);
    throw caught;
  } finally {
    current.coroutine = resumer;
    current.handler = handler;
    current.nesting = nesting;
    current.isSuspending = coroutine.isUnwinding = false;
    if (coroutine.isRoot) current.root = root;
    resumer.status = "running";
  }
  if (result !== SUSPENDED) {
    coroutine.status = "dead";
    return result;
  }
  if (meter.limited) chargeFrames(coroutine);
  if (coroutine.interrupted && !coroutine.isRoot) return passInterrupt(site, coroutine, resumer);
  // In Lua 5.5 it may have closed itself.
  if (coroutine.status === "running") coroutine.status = "suspended";
  const yielded = coroutine.transfer;
  coroutine.transfer = undefined;
  return yielded;
}

/** What a parked function takes, with a few variables. */
const FRAME_BYTES = 256;
/** Most coroutines stay within so many, and are spared the counting. */
const FREE_FRAMES = 8;
const depths = /* @__PURE__ */ new WeakMap<Frame | Coroutine, number>();

/** Charges the parked frames that go deeper than the coroutine has ever been, as a growing stack would. */
function chargeFrames(coroutine: Coroutine): void {
  let frame = coroutine.top;
  for (let count = 0; frame !== undefined && count < FREE_FRAMES; count++) frame = frame.caller;
  if (frame === undefined) return;
  const fresh: Frame[] = [];
  for (; frame !== undefined && !depths.has(frame); frame = frame.caller) fresh.push(frame);
  let depth = frame ? depths.get(frame)! : 0;
  // Few frames are counted again sooner than they are remembered.
  while ((frame = fresh.pop())) if (++depth % 32 === 0) depths.set(frame, depth);
  const growth = depth - (depths.get(coroutine) ?? 0);
  if (growth <= 0) return;
  depths.set(coroutine, depth);
  // The limit takes effect at the next check: an `Abort` from here would leave the coroutine half suspended.
  meter.bytes -= growth * FRAME_BYTES;
}

function passInterrupt(site: Site, coroutine: Coroutine, resumer: Coroutine): Suspended {
  coroutine.status = "normal";
  current.isSuspending = resumer.interrupted = true;
  resumer.yieldSite = directSite(site) | WANTS_ALL;
  resumer.transfer = coroutine.transfer;
  return after(
    site,
    (input) => resume(site, coroutine, input),
    (caught) => resume(site, coroutine, caught, true),
  );
}

function run(coroutine: Coroutine, input: unknown, isError: boolean): Result {
  const entry = coroutine.entry;
  coroutine.lastParked = undefined;
  current.nesting = 0;
  if (entry !== undefined) {
    coroutine.entry = current.handler = undefined;
    return entry(NATIVE | MAY_SUSPEND | WANTS_ALL, ...allValues(input as Values));
  }
  let value = isError ? input : forward(coroutine.yieldSite, input as Values);
  for (let frame = coroutine.top; frame !== undefined; frame = coroutine.top = frame.caller) {
    current.handler = frame.handler;
    try {
      value = runFrame(coroutine, frame, value, isError);
      if (value === SUSPENDED) return SUSPENDED;
      isError = false;
    } catch (caught) {
      value = caught;
      isError = true;
      coroutine.lastParked = undefined;
      current.isSuspending = coroutine.isUnwinding = false;
      current.nesting = 0;
    }
  }
  if (isError) throw value;
  return value as Result;
}

function runFrame(coroutine: Coroutine, frame: Frame, input: unknown, isError: boolean): Result {
  const body = frame.body;
  let step = isError ? generatorMethods.throw.call(body, input) : resumeBody.call(body, input as Value);
  while (!step.done) {
    if (isSuspension(step.value)) {
      frame.handler = current.handler;
      if (coroutine.lastParked !== undefined && isTooDeep(coroutine, 1)) raise("stack overflow");
      return SUSPENDED;
    }
    step = resumeBody.call(body, step.value);
  }
  const result = settleTailCall(step.value);
  if (result === SUSPENDED) {
    // The frame ended in a tail call that suspended, so its callees now return to its caller.
    if (coroutine.lastParked === undefined) coroutine.top = frame.caller;
    else coroutine.lastParked.caller = frame.caller;
  }
  return result;
}

let untilDepthCheck = MAX_FRAMES;

/** Counting frames takes long, so it is done only when very many may have been `added`. */
function isTooDeep(coroutine: Coroutine, added: number): boolean {
  if ((untilDepthCheck -= added) > 0) return false;
  let depth = 0;
  for (let frame = coroutine.top; frame !== undefined; frame = frame.caller) depth++;
  untilDepthCheck = Math.max(MAX_FRAMES - depth, MAX_FRAMES / 100);
  return depth > MAX_FRAMES;
}

/** Goes on with the call that found the JavaScript stack too deep. */
export function runUnwound(coroutine: Coroutine): Result {
  current.isSuspending = coroutine.isUnwinding = false;
  if (meter.limited) chargeFrames(coroutine);
  if (!isTooDeep(coroutine, DEEPEST_NESTING)) return run(coroutine, undefined, false);
  const top = coroutine.top!;
  current.handler = top.handler;
  try {
    runtimeError(top.site, "stack overflow");
  } catch (caught) {
    return run(coroutine, caught, true);
  }
}

export function canYield(site: Site): boolean {
  return (site & MAY_SUSPEND) !== 0 && current.coroutine.barriers === 0;
}

/** Suspends the running coroutine, which `canYield`. `values` are as a call with `WANTS_ALL` returns them. */
export function suspend(site: Site, values: Value | Values): Suspended {
  const coroutine = current.coroutine;
  coroutine.yieldSite = (directSite(site) & ~WANTS_ALL) | (site & WANTS_ALL);
  coroutine.transfer = values;
  current.isSuspending = true;
  return SUSPENDED;
}

export function canInterrupt(site: Site): boolean {
  return (site & MAY_SUSPEND) !== 0 && current.coroutine.reachesRoot;
}

/**
 * Suspends every coroutine up to the nearest root, unseen by the script, as `await` and `sleep` do.
 * Whoever resumed the root gets `request`, and finds the root `interrupted`.
 */
export function interrupt(site: Site, request: Value): Suspended {
  current.coroutine.interrupted = true;
  return suspend(site, request);
}
