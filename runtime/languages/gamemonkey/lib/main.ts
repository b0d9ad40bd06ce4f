import type { Chunk } from "../../../core/chunks/chunk.js";
import type { Dialect } from "../../../core/model/dialects.js";
import { canInterrupt } from "../../../core/calls/resume.js";
import type { State } from "../../../core/model/state.js";
import type { LuaFunction } from "../../../core/model/values.js";
import { runningThread, schedulerOf } from "../../../scheduler/operations.js";
import { gameMonkeyDialect } from "../dialect.js";
import { method, overlay } from "../functions.js";
import { machine } from "../machine.js";
import { startThread } from "./threads.js";

/** A chunk that names none of these cannot make a thread wait, or end it. */
const THREAD_CONTROL =
  /(?:^| )(?:sleep|yield|block|endon|exit|threadKill|threadId|stateSet|globals|doString)(?: |$)/;

/** A script's top level is a thread, whose `this` is the first value that it is run with. */
function adaptMain(state: State, chunk: Chunk, main: LuaFunction): LuaFunction {
  const scheduler = schedulerOf(state);
  const controlsThreads = THREAD_CONTROL.test(chunk.definition.fields);
  machine(state).expectsWaiting ||= controlsThreads;
  return overlay((site, self) => {
    const isForeground = scheduler.drivesItself && runningThread(scheduler) === scheduler.foreground;
    // Where its caller can wait, as under `runAsync`, a script that has no use for a thread is simply called.
    if (isForeground || (canInterrupt(site) && !controlsThreads)) return main(site, self);
    return scheduler.run(startThread(main, self, []), (caught) => {
      throw caught;
    });
  }, method(main));
}

/** The dialect of compiled chunks. */
export const gamemonkey: Dialect = /* @__PURE__ */ (() => ({ ...gameMonkeyDialect, adaptMain }))();
