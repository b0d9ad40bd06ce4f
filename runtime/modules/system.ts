import { sleep as block } from "#platform";
import { noResults } from "../core/calls/results.js";
import type { Site } from "../core/model/sites.js";
import type { Library } from "../core/model/state.js";
import type { Result, Table, Value } from "../core/model/values.js";
import { float } from "../core/numbers/numbers.js";
import { checkDouble } from "../core/operations/arguments.js";
import { recordOf } from "../core/tables/table.js";
import { offer } from "./offer.js";

function gettime(): Value {
  const fine = performance.timeOrigin + performance.now();
  // The fine clock does not follow when the system's is set.
  return float((Math.abs(fine - Date.now()) < 2 ? fine : Date.now()) / 1000);
}

function monotime(): Value {
  return float(performance.now() / 1000);
}

function sleep(site: Site, seconds?: Value): Result {
  const milliseconds = 1000 * checkDouble(site, seconds, 1, "system.sleep", arguments.length);
  if (milliseconds > 0) block(milliseconds);
  return noResults(site);
}

function createSystem(): Table {
  return recordOf({ _VERSION: "LuaSystem 0.2.1", gettime, monotime, sleep });
}

/** The clocks of LuaSystem. `system.core` is the name that its own Lua wrapper asks for. */
export const systemLibrary: Library = {
  open(state) {
    if (!state.sandboxed) for (const name of ["system", "system.core"]) offer(state, name, createSystem);
  },
};
