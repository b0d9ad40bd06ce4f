import { libraryError } from "../../core/operations/arguments.js";
import { callable, innerSite } from "../../core/calls/calls.js";
import { Coroutine } from "../../core/model/coroutine.js";
import { current } from "../../core/model/current.js";
import { closeFailed } from "../../core/calls/entry.js";
import { NO_VALUES } from "../../core/calls/results.js";
import { canInterrupt, interrupt, resume } from "../../core/calls/resume.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { after, start, type Resumable } from "../../core/model/suspension.js";
import { Userdata, type Result, type Value } from "../../core/model/values.js";
import { bridgeOf } from "./bridge.js";
import { raiseException } from "./host-functions.js";
import { finishCall, sharedBudget } from "../guards/calls.js";
import { letOperatorsWait } from "./operators.js";
import { exportResults, guarded } from "./script-functions.js";

/**
 * An async call runs in a root coroutine that the script cannot yield from. A promise interrupts every
 * coroutine up to that root, and the loop here resumes it once the promise has settled.
 */

/** The `awaitsAll` of each such root. */
const asyncRoots = /* @__PURE__ */ new WeakMap<Coroutine, boolean>();

/** `callScript` for all results, which waits for the promises that host functions return. The script starts at once. */
export function callAwaiting(state: State, callee: Value, values: Value[]): Promise<unknown[]> {
  return runAwaiting(state, callee, values, true, (result) => exportResults(state, result));
}

/**
 * Calls `callee` where it can wait, and gives what `finish` makes of all its results. With `awaitsAll` it waits for
 * every promise that a host function returns, and otherwise only at `await`.
 */
export async function runAwaiting<Outcome>(
  state: State,
  callee: Value,
  values: Value[],
  awaitsAll: boolean,
  finish: (result: Result) => Outcome,
): Promise<Outcome> {
  const bridge = bridgeOf(state);
  if (awaitsAll) letOperatorsWait();
  const root = new Coroutine((site) => start(site, rootBody(site, callee, values)));
  root.isRoot = true;
  root.barriers = 1;
  asyncRoots.set(root, awaitsAll);
  const withinBudget = sharedBudget(state);
  const goOn = (): Result => {
    const outer = bridge.isInAsyncCall;
    bridge.isInAsyncCall ||= awaitsAll;
    try {
      const result = guarded(state, () => resume(NATIVE, root, NO_VALUES));
      if (root.status === "dead") finishCall(state);
      return result;
    } finally {
      bridge.isInAsyncCall = outer;
    }
  };
  for (;;) {
    const result = withinBudget(goOn);
    if (root.status === "dead") return finish(result);
    await (result as Userdata).payload;
  }
}

function* rootBody(site: Site, callee: Value, values: Value[]): Resumable {
  try {
    return yield callable(NATIVE, callee)(site, ...values);
  } catch (caught) {
    throw yield* closeFailed(innerSite(site), 0, caught);
  }
}

export function canWait(site: Site): boolean {
  return canInterrupt(site) && asyncRoots.has(current.root!);
}

export function waitsUnasked(site: Site): boolean {
  return canInterrupt(site) && asyncRoots.get(current.root!) === true;
}

export function checkCanWait(site: Site): void {
  if (canWait(site)) return;
  libraryError(
    site,
    "cannot await here: wrap this function in js.async(...), or have JavaScript call it through runAsync or asAsync",
  );
}

/** Suspends the script, which `canWait`, until `promise` settles. A rejection is raised. */
export function wait(site: Site, promise: unknown, proceed: (value: unknown) => Result): Result {
  let goOn: () => Result;
  const settled = Promise.resolve(promise).then(
    (value) => void (goOn = () => proceed(value)),
    (reason) => void (goOn = () => raiseException(site, reason)),
  );
  interrupt(site, new Userdata(settled, undefined));
  return after(site, () => goOn());
}
