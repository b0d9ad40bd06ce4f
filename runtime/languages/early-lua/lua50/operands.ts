/**
 * An operand that is no number is handed to the ordinary operator inside a stand-in, whose metamethods do what
 * Lua 5.0 does. Unlike a helper's call, that operator can be suspended. No script sees a stand-in.
 */
import { typeError } from "../../../core/calls/type-errors.js";
import { current } from "../../../core/model/current.js";
import { newTable } from "../../../core/model/new-table.js";
import type { Site } from "../../../core/model/sites.js";
import { isTable, type Result, type Table, type Value } from "../../../core/model/values.js";
import { coerceToNumber } from "../../../core/numbers/numbers.js";
import { linkMetatable, metamethod } from "../../../core/tables/metatables.js";
import { rawGet, rawSetString } from "../../../core/tables/table.js";

const [SITE, VALUE] = [1, 2];

function original(operand: Value): Value {
  return isTable(operand) ? rawGet(operand, VALUE) : operand;
}

function applying(event: "$__sub" | "$__unm", site: Site, left: Value, right: Value): Result {
  const [first, second] = [original(left), original(right)];
  const handler = metamethod(first, event) ?? metamethod(second, event);
  if (typeof handler === "function") return handler(site, first, second);
  const culprit = (isTable(left) ? left : right) as Table;
  return typeError(rawGet(culprit, SITE) as Site, "perform arithmetic on", original(culprit), 0);
}

/** The key of `state.slot`. */
function standInMetatable(): Table {
  const meta = newTable();
  rawSetString(meta, "__sub", (site, left, right) => applying("$__sub", site, left, right));
  rawSetString(meta, "__unm", (site, operand) => applying("$__unm", site, operand, undefined));
  return meta;
}

/** For the start and the step of a `for`, and for what is negated. `site` names the value. */
export function forOperand(site: Site, value: Value): Value {
  if (coerceToNumber(value) !== undefined) return value;
  const standIn = newTable(value === undefined ? [undefined, site] : [undefined, site, value]);
  linkMetatable(standIn, current.state.slot(standInMetatable));
  return standIn;
}
