import { argumentTypeError, checkFunction, libraryError } from "../core/operations/arguments.js";
import { innerSite } from "../core/calls/calls.js";
import { closeAfterError, type Failure } from "../core/calls/closing.js";
import { Coroutine } from "../core/model/coroutine.js";
import { current } from "../core/model/current.js";
import { errorValue, raise } from "../core/calls/errors.js";
import { allocate } from "../core/model/meter.js";
import { forward, isValues, MAX_RESULTS, NO_VALUES, results, withValue } from "../core/calls/results.js";
import { canYield, resume, suspend } from "../core/calls/resume.js";
import { WANTS_ALL } from "../core/model/site-format.js";
import { directSite, NATIVE, position, type Site } from "../core/model/sites.js";
import type { Library } from "../core/model/state.js";
import { after, start } from "../core/model/suspension.js";
import {
  SUSPENDED,
  type LuaFunction,
  type Result,
  type Suspended,
  type Value,
  type Values,
} from "../core/model/values.js";
import { installModule } from "./install.js";

/** How deep Lua lets coroutines resume one another. */
const MAX_NESTING = 198;
const COROUTINE_BYTES = 512;

function checkCoroutine(site: Site, value: Value, name: string, given: number): Coroutine {
  return value instanceof Coroutine ? value : argumentTypeError(site, value, 1, name, given, "thread");
}

function newCoroutine(site: Site, body: Value, name: string, given: number): Coroutine {
  allocate(COROUTINE_BYTES);
  return new Coroutine(checkFunction(site, body, 1, name, given));
}

function create(site: Site, body?: Value): Coroutine {
  return newCoroutine(site, body, "coroutine.create", arguments.length);
}

/** Why `coroutine` cannot be resumed from here, if so. */
export function refusal(coroutine: Coroutine): string | undefined {
  if (coroutine.status !== "suspended" || coroutine.isRoot) {
    return `cannot resume ${coroutine.status === "dead" ? "dead" : "non-suspended"} coroutine`;
  }
  return (coroutine.nesting = current.coroutine.nesting + 1) > MAX_NESTING ? "C stack overflow" : undefined;
}

function pack(values: Value[]): Value | Values {
  return values.length === 1 ? values[0] : (values as unknown as Values);
}

function luaResume(site: Site, subject?: Value, ...values: Value[]): Result {
  const coroutine = checkCoroutine(site, subject, "coroutine.resume", arguments.length);
  const problem = refusal(coroutine);
  if (problem !== undefined) return results(site, [false, problem]);
  let result: Result;
  try {
    result = resume(site, coroutine, pack(values));
  } catch (caught) {
    return resumeFailed(site, caught);
  }
  return result === SUSPENDED ? awaitResume(site) : resumed(site, result);
}

function resumed(site: Site, result: Value | Values): Result {
  if (isValues(result) && result.length >= MAX_RESULTS)
    return results(site, [false, "too many results to resume"]);
  if (!(site & WANTS_ALL)) return true;
  return isValues(result) ? results(site, [true, ...result]) : ([true, result] as unknown as Values);
}

function resumeFailed(site: Site, caught: unknown): Result {
  return results(site, [false, errorValue(caught)]);
}

function awaitResume(site: Site): Result {
  return after(
    site,
    (result) => resumed(site, result),
    (caught) => resumeFailed(site, caught),
  );
}

function wrap(site: Site, body?: Value): LuaFunction {
  const coroutine = newCoroutine(site, body, "coroutine.wrap", arguments.length);
  return (callSite, ...values) => resumeWrapped(callSite, coroutine, pack(values));
}

function resumeWrapped(site: Site, coroutine: Coroutine, input: Value | Values): Result {
  const problem = refusal(coroutine);
  if (problem !== undefined) libraryError(site, problem);
  const direct = directSite(site);
  let result: Result;
  try {
    result = resume(site, coroutine, input);
  } catch (caught) {
    return passError(site, direct, coroutine, caught);
  }
  return result === SUSPENDED ? awaitWrapped(site, direct, coroutine) : forward(site, result);
}

function awaitWrapped(site: Site, direct: Site, coroutine: Coroutine): Result {
  return after(
    site,
    (result) => forward(site, result),
    (caught) => passError(site, direct, coroutine, caught),
  );
}

function passError(site: Site, direct: Site, coroutine: Coroutine, caught: unknown): Result {
  return withValue(site, unwind(coroutine, { value: errorValue(caught) }, site) as Result, (failure) => {
    const { value } = failure as unknown as Failure;
    if (typeof value !== "string") raise(value, direct);
    allocate(value.length);
    raise(position(direct) + value, direct);
  });
}

/**
 * Kills `coroutine` and closes its pending variables. Returns the error that is left after them. They cannot
 * yield, but an interrupt passes through if `site` allows it, and the caller then gets that error as the result.
 */
export function unwind(
  coroutine: Coroutine,
  failure: Failure | undefined,
  site: Site = NATIVE,
): Failure | undefined | Suspended {
  coroutine.entry = coroutine.top = coroutine.lastParked = coroutine.failure = undefined;
  coroutine.status = "dead";
  if (!coroutine.closing?.length) return failure;
  coroutine.barriers++;
  coroutine.entry = (inner) => start(inner, closeAfterError(innerSite(site), 0, failure) as never);
  return resume(site, coroutine, NO_VALUES) as Failure | undefined | Suspended;
}

function close(site: Site, subject?: Value): Result {
  const coroutine = checkCoroutine(site, subject, "coroutine.close", arguments.length);
  const state = statusOf(coroutine);
  if (state === "running" || state === "normal") libraryError(site, `cannot close a ${state} coroutine`);
  if ((coroutine.nesting = current.coroutine.nesting + 1) > MAX_NESTING) raise("C stack overflow");
  const failure = coroutine.failure && { value: errorValue(coroutine.failure.caught) };
  return withValue(site, unwind(coroutine, failure, site) as Result, (left) =>
    left ? results(site, [false, (left as unknown as Failure).value]) : true,
  );
}

function luaYield(site: Site, ...values: Value[]): Result {
  if (canYield(site)) return suspend(site, values.length === 0 ? NO_VALUES : pack(values));
  const where = isMain(current.coroutine) ? "from outside a coroutine" : "across a C-call boundary";
  raise(`attempt to yield ${where}`, directSite(site));
}

/** A root that forbids `yield` stands in for the main coroutine while the host runs a script asynchronously. */
function isMain(coroutine: Coroutine): boolean {
  return coroutine === current.state.main || (coroutine.isRoot && coroutine.barriers > 0);
}

/** A root that waits belongs to whoever drives it, like a coroutine that has resumed another. */
function statusOf(coroutine: Coroutine): string {
  return coroutine.isRoot && coroutine.status === "suspended" ? "normal" : coroutine.status;
}

function status(site: Site, subject?: Value): string {
  return statusOf(checkCoroutine(site, subject, "coroutine.status", arguments.length));
}

function running(site: Site): Result {
  return results(site, [current.coroutine, isMain(current.coroutine)]);
}

function isyieldable(site: Site, subject?: Value): boolean {
  if (arguments.length < 2 || subject === current.coroutine) return canYield(site);
  return !isMain(checkCoroutine(site, subject, "coroutine.isyieldable", arguments.length));
}

export const coroutineLibrary: Library = {
  open: (state) =>
    void installModule(state, "coroutine", {
      close,
      create,
      isyieldable,
      resume: luaResume,
      running,
      status,
      wrap,
      yield: luaYield,
    }),
};
