import { checkAny } from "../../core/arguments.js";
import { callable, innerSite } from "../../core/calls.js";
import { metamethod } from "../../core/metatables.js";
import { next, nextItem } from "../../core/next.js";
import { allValues, results } from "../../core/results.js";
import { WANTS_ALL } from "../../core/site-format.js";
import { NATIVE, type Site } from "../../core/sites.js";
import { start, type Resumable } from "../../core/suspension.js";
import type { LuaFunction, Result, Value } from "../../core/values.js";

export function luaPairs(site: Site, subject?: Value): Result {
  checkAny(site, 1, "pairs", arguments.length);
  const handler = metamethod(subject, "$__pairs");
  if (handler === undefined) return results(site, [next, subject, undefined]);
  return start(site, iteratorFrom(site, handler, subject));
}

/** The three values that a `__pairs` gives. */
export function* iteratorFrom(site: Site, handler: Value, subject: Value): Resumable {
  const values = allValues(yield callable(NATIVE, handler)(innerSite(site) | WANTS_ALL, subject));
  return results(site, [values[0], values[1], values[2]]);
}

export function luaIpairs(site: Site, subject?: Value): Result {
  checkAny(site, 1, "ipairs", arguments.length);
  return results(site, [nextItem as LuaFunction, subject, 0]);
}
