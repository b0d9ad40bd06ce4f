import { callable, innerSite } from "./calls.js";
import { closeAfterError } from "./closing.js";
import { current, type Handler } from "./current.js";
import { errorValue } from "./errors.js";
import { isValues, results } from "./results.js";
import { WANTS_ALL } from "./site-format.js";
import { NATIVE, type Site } from "./sites.js";
import { after, start, type Resumable } from "./suspension.js";
import { SUSPENDED, type Result, type Value, type Values } from "./values.js";

/** `pcall` with a `null` handler, else `xpcall`. */
export function protectedCall(site: Site, handler: Handler, callee: Value, values: Value[]): Result {
  const outer = current.handler;
  const level = current.coroutine.closing?.length ?? 0;
  let result: Result;
  current.handler = handler;
  try {
    result = callable(NATIVE, callee)(innerSite(site) | (site & WANTS_ALL), ...values);
  } catch (caught) {
    return fail(site, handler, outer, level, caught);
  }
  return result === SUSPENDED ? awaitOutcome(site, handler, outer, level) : succeed(site, outer, result);
}

function awaitOutcome(site: Site, handler: Handler, outer: Handler, level: number): Result {
  after(
    site,
    (result) => succeed(site, outer, result),
    (caught) => fail(site, handler, outer, level, caught),
  );
  current.handler = outer;
  return SUSPENDED;
}

function succeed(site: Site, outer: Handler, result: Value | Values): Result {
  current.handler = outer;
  return results(site, isValues(result) ? [true, ...result] : [true, result]);
}

function fail(site: Site, handler: Handler, outer: Handler, level: number, caught: unknown): Result {
  current.handler = handler;
  try {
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
