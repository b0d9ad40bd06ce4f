import { collectNow, heapBytes } from "#platform";
import { spend } from "../../../../core/model/meter.js";
import { NATIVE } from "../../../../core/model/sites.js";
import type { Result, Table } from "../../../../core/model/values.js";
import { rawSetString } from "../../../../core/tables/table.js";
import { collector } from "../../../../lib/garbage/collector.js";
import { watchFinalizer } from "../../../../lib/garbage/finalizers.js";
import { runningMachine, type Tag } from "../../model/machine.js";
import type { Call } from "../framework/arguments.js";
import { Part } from "../framework/library.js";

/** Has the `gc` method of `tag` called once `table` is garbage. */
export function watchTable(table: Table, tag: Tag): void {
  if (runningMachine().state.sandboxed) return;
  rawSetString(tag.ofTables, "__gc", (site, subject) => tag.methods.gc?.(site, subject));
  watchFinalizer(table);
}

/** A full collection takes milliseconds, so it is charged like that many steps of a script. */
const COLLECTION_STEPS = 1e6;

/** Only finalizers and open files can show a collection, and a sandbox has neither. */
function collect(call: Call): Result {
  const { state, nil } = call.machine;
  const { isObserved, sweepers } = state.slot(collector);
  call.number(1, 0);
  if (isObserved && !state.sandboxed) {
    spend(COLLECTION_STEPS);
    collectNow();
    for (const sweep of sweepers) sweep();
  }
  nil.methods.gc?.(NATIVE, undefined);
  return call.machine.isBefore("4.0") ? 0 : call.give();
}

function gcinfo(call: Call): Result {
  const { state } = call.machine;
  state.slot(collector).isObserved = true;
  const kilobytes = state.sandboxed ? 0 : Math.floor(heapBytes() / 1024);
  return call.give(kilobytes, 2 * kilobytes);
}

export const garbageFunctions = /* @__PURE__ */ new Part({
  collectgarbage: { "3.0": collect },
  gcinfo: { "4.0": gcinfo },
});
