import { argumentError, checkIndex } from "../../core/operations/arguments.js";
import { results } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { Result, Value } from "../../core/model/values.js";

export function luaSelect(site: Site, selector?: Value, ...values: Value[]): Result {
  return selector === "#" ? values.length : selectFrom(site, selector, values, arguments.length);
}

function selectFrom(site: Site, selector: Value, values: Value[], given: number): Result {
  if (typeof selector === "string" && selector[0] === "#") return values.length;
  const index = checkIndex(site, selector, 1, "select", given);
  const first = index < 0 ? values.length + index : index - 1;
  if (first < 0) argumentError(site, 1, "select", "index out of range");
  return site & WANTS_ALL ? results(site, values.slice(first)) : values[first];
}
