/** For a program with no host to advance time, such as a script under `moonlift run`. */
import type { State } from "../core/model/state.js";
import { schedulerOf } from "./operations.js";
import { UNWIND } from "./thread.js";

/** Calls `script`, which may wait and be killed as any thread can. The caller has entered `state`. */
export function runInForeground(state: State, script: () => void): void {
  const scheduler = schedulerOf(state);
  scheduler.drivesItself = scheduler.inRound = true;
  try {
    script();
  } catch (caught) {
    if (caught !== UNWIND) throw caught;
  } finally {
    const thread = scheduler.foreground;
    scheduler.drivesItself = false;
    scheduler.foreground = scheduler.running = undefined;
    // One that was given a state goes on in it, as an ordinary thread.
    if (thread && !thread.state) scheduler.kill(thread);
  }
}
