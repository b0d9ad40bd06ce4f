import { collectNow } from "#platform";
import { current } from "../../core/model/current.js";
import { collector } from "../../lib/garbage/collector.js";

export const STATEMENTS_PER_LOOK = 0x80000;
/** The script runs at least this many times as long as a collection takes. */
const PAUSE = 10;

let nextTime = 0;

/**
 * Lua collects as a script runs, so a loop can wait for a finalizer. JavaScript reports its garbage only between
 * tasks, and only the debug mode has a moment between statements to make up for that.
 */
export function collectUnasked(): void {
  const { isRunning, sweepers } = current.state.slot(collector);
  const start = Date.now();
  if (!isRunning || sweepers.length === 0 || start < nextTime || current.state.limiter) return;
  collectNow();
  for (const sweep of sweepers) sweep();
  nextTime = start + (Date.now() - start) * (PAUSE + 1);
}
