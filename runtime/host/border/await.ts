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
import { sharedBudget } from "../guards/limits.js";
import { exportResults, guarded } from "./script-functions.js";

/**
 * An async call runs in a root coroutine that the script cannot yield from. A promise interrupts every
 * coroutine up to that root, and the loop here resumes it once the promise has settled.
 */

const asyncRoots = /* @__PURE__ */ new WeakSet<Coroutine>();

/** `callScript`, with awaiting. The script starts at once. */
export async function callAsync(
  state: State,
  callee: Value,
  values: Value[],
  wantsAll: boolean,
): Promise<unknown> {
  bridgeOf(state).wait = wait;
  const root = new Coroutine((site) => start(site, rootBody(site, callee, values)));
  root.isRoot = true;
  root.barriers = 1;
  asyncRoots.add(root);
  const withinBudget = sharedBudget(state);
  for (;;) {
    const result = withinBudget(() => guarded(state, () => resume(NATIVE, root, NO_VALUES)));
    if (root.status === "dead") {
      const all = exportResults(state, result);
      return wantsAll ? all : all[0];
    }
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

function wait(site: Site, promise: unknown, proceed: (value: unknown) => Result): Result {
  if (!canInterrupt(site) || !asyncRoots.has(current.root!)) return undefined;
  let goOn: () => Result;
  const settled = Promise.resolve(promise).then(
    (value) => void (goOn = () => proceed(value)),
    (reason) => void (goOn = () => raiseException(site, reason)),
  );
  interrupt(site, new Userdata(settled, undefined));
  return after(site, () => goOn());
}
