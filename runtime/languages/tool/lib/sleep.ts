import { sleep } from "#platform";
import { current } from "../../../core/model/current.js";
import { meter, spend } from "../../../core/model/meter.js";
import { MAY_SUSPEND } from "../../../core/model/site-format.js";
import type { Site } from "../../../core/model/sites.js";
import { type LuaFunction, type Result, SUSPENDED } from "../../../core/model/values.js";
import { flushOutput } from "../../../lib/streams.js";
import { ownTypes } from "../../border/own-types.js";

const SLICE = 10;
const STEPS_PER_MILLISECOND = 100;

/** Under `runAsync` it is a host function's promise. Elsewhere it blocks, in slices, so that a limit can end it. */
export function pause(site: Site, milliseconds: number): Result {
  if (!(milliseconds > 0)) return undefined;
  flushOutput();
  spend(Math.min(Math.ceil(milliseconds * STEPS_PER_MILLISECOND), 2 ** 52));
  if (site & MAY_SUSPEND && awaitTimer(site, milliseconds) === SUSPENDED) return SUSPENDED;
  for (let left = milliseconds; left > 0; left -= SLICE) {
    sleep(Math.min(left, SLICE));
    if (meter.limited) meter.settle();
  }
  return undefined;
}

/** The timer starts only if it is awaited. */
function awaitTimer(site: Site, milliseconds: number): Result {
  const { state } = current;
  // oxlint-disable-next-line no-thenable
  const timer = { then: (done: () => void) => setTimeout(done, Math.min(milliseconds, 2 ** 31 - 1)) };
  return (state.slot(ownTypes).border?.toLua(state, () => timer) as LuaFunction | undefined)?.(site);
}
