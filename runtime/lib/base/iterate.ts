import { toFunction } from "../../core/calls/calls.js";
import { allValues } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { after } from "../../core/model/suspension.js";
import { SUSPENDED, type Suspended, type Table, type Value } from "../../core/model/values.js";
import { openLoop, openWalk, type Loop } from "../../core/operations/iteration.js";
import { luaIpairs, luaPairs } from "./pairs.js";

/** Opens `for ... in callee(subject)`, where the callee is probably `pairs` or `ipairs`. The call is at `callSite`. */
export function iterate(site: Site, callSite: Site, callee: Value, subject: Value): Loop | Suspended {
  if ((callee === luaIpairs || callee === luaPairs) && typeof subject === "object") {
    const table = subject as Table;
    const { hash } = table;
    const isPlain =
      hash === null ||
      (hash !== undefined && table.meta?.$__pairs === undefined && table.meta?.$__ipairs === undefined);
    if (isPlain) return openWalk(table, callee === luaIpairs ? "items" : "keys");
  }
  const result = toFunction(callee)(callSite + WANTS_ALL, subject);
  return result === SUSPENDED ? openLater(site) : openLoop(site, allValues(result));
}

function openLater(site: Site): Suspended {
  return after(site, (result) => openLoop(site, allValues(result)) as unknown as Value);
}
