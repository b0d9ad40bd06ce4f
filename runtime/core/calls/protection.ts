import { callable, innerSite } from "./calls.js";
import { closeAfterError } from "./closing.js";
import { current, type Handler } from "../model/current.js";
import { errorValue, FAILED, raise, Raised, takeFailure } from "./errors.js";
import { spend, STACK_STEPS } from "../model/meter.js";
import { isValues, results } from "./results.js";
import { TAKES_FAILURE, WANTS_ALL } from "../model/site-format.js";
import { NATIVE, type Site } from "../model/sites.js";
import { start, type Resumable } from "../model/suspension.js";
import { SUSPENDED, type Result, type Value, type Values } from "../model/values.js";

/** As in Lua. It also ends a runaway recursion early, whose results would be copied at every level. */
const MAX_NESTED_CALLS = 200;
/** How many protected calls are on the JavaScript stack. */
let nestedCalls = 0;

/** `pcall` with a `null` handler, else `xpcall`. */
export function protectedCall(site: Site, handler: Handler, callee: Value, values: Value[]): Result {
  const outer = current.handler;
  const level = current.coroutine.closing?.length ?? 0;
  let result: Result;
  current.handler = handler;
  const { nesting } = current;
  const depth = nestedCalls++;
  try {
    if (depth >= MAX_NESTED_CALLS) refuseNesting(depth);
    result = callable(NATIVE, callee)(innerSite(site) | (site & WANTS_ALL) | TAKES_FAILURE, ...values);
  } catch (caught) {
    nestedCalls = depth;
    current.nesting = nesting;
    return fail(site, handler, outer, level, caught);
  }
  nestedCalls = depth;
  if (result === SUSPENDED) return awaitOutcome(site, handler, outer, level);
  return finish(site, handler, outer, level, result);
}

/** The calls just past the limit are those of an error handler, which gets a little room. */
function refuseNesting(depth: number): void {
  if (depth === MAX_NESTED_CALLS) raise("C stack overflow");
  if (depth >= MAX_NESTED_CALLS * 1.1) throw new Raised("error in error handling");
}

function awaitOutcome(site: Site, handler: Handler, outer: Handler, level: number): Result {
  start(site, outcome(site, handler, outer, level));
  current.handler = outer;
  return SUSPENDED;
}

/** Not `after`, whose two closures would add to the memory of a parked coroutine. */
function* outcome(site: Site, handler: Handler, outer: Handler, level: number): Resumable {
  let result: Value | Values;
  try {
    result = yield SUSPENDED;
  } catch (caught) {
    return fail(site, handler, outer, level, caught);
  }
  return finish(site, handler, outer, level, result);
}

function finish(site: Site, handler: Handler, outer: Handler, level: number, result: Value | Values): Result {
  if (result === FAILED) return fail(site, handler, outer, level, new Raised(takeFailure()));
  current.handler = outer;
  if (!isValues(result)) return results(site, [true, result]);
  spend(result.length >> 4);
  return results(site, [true, ...result]);
}

function fail(site: Site, handler: Handler, outer: Handler, level: number, caught: unknown): Result {
  current.handler = handler;
  try {
    if (caught instanceof Error) spend(STACK_STEPS);
    const value = errorValue(caught, handler);
    const mustClose = (current.coroutine.closing?.length ?? 0) > level;
    return mustClose ? start(site, closeAndFail(site, handler, level, value)) : results(site, [false, value]);
  } finally {
    current.handler = outer;
  }
}

function* closeAndFail(site: Site, handler: Handler, level: number, value: Value): Resumable {
  const failure = yield* closeAfterError(innerSite(site), level, { value }, handler);
  return results(site, [false, failure!.value]);
}
