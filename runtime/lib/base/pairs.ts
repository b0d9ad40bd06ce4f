import { checkAny, checkTable } from "../../core/operations/arguments.js";
import { callable, innerSite } from "../../core/calls/calls.js";
import { current } from "../../core/model/current.js";
import { metamethod } from "../../core/tables/metatables.js";
import { next, nextItem } from "../../core/operations/next.js";
import { allValues, results } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { start, type Resumable } from "../../core/model/suspension.js";
import { isHostObject, type LuaFunction, type Result, type Value } from "../../core/model/values.js";

export function luaPairs(site: Site, subject?: Value): Result {
  const obeys = current.state.dialect.tableMetamethods || isHostObject(subject);
  const handler = obeys ? metamethod(subject, "$__pairs") : undefined;
  if (handler !== undefined) return start(site, iteratorFrom(site, handler, subject));
  checkIterable(site, subject, "pairs", arguments.length);
  const { revisedClosing } = current.state.dialect;
  return results(site, revisedClosing ? [next, subject, undefined, undefined] : [next, subject, undefined]);
}

function checkIterable(site: Site, subject: Value, name: string, given: number): void {
  if (current.state.dialect.rawSequences && !isHostObject(subject)) checkTable(site, subject, 1, name, given);
  else checkAny(site, 1, name, given);
}

/** The values that a `__pairs` gives. */
function* iteratorFrom(site: Site, handler: Value, subject: Value): Resumable {
  const values = allValues(yield callable(NATIVE, handler)(innerSite(site) | WANTS_ALL, subject));
  const three = [values[0], values[1], values[2]];
  // A loop over a JavaScript iterator closes it.
  const closes = current.state.dialect.revisedClosing || isHostObject(subject);
  return results(site, closes ? [...three, values[3]] : three);
}

export function luaIpairs(site: Site, subject?: Value): Result {
  const obeys = current.state.dialect.ipairsMetamethod || isHostObject(subject);
  const handler = obeys ? metamethod(subject, "$__ipairs") : undefined;
  if (handler !== undefined) return start(site, iteratorFrom(site, handler, subject));
  checkIterable(site, subject, "ipairs", arguments.length);
  return results(site, [nextItem as LuaFunction, subject, 0]);
}
