import { checkAny, checkIndex } from "../../core/operations/arguments.js";
import { raiseOrFail } from "../../core/calls/errors.js";
import { allocate } from "../../core/model/meter.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Result, Value } from "../../core/model/values.js";
import { levelPosition } from "../stack/levels.js";

export function luaError(site: Site, value?: Value, level?: Value): Value {
  const depth = level === undefined ? 1 : checkIndex(site, level, 2, "error");
  if (typeof value !== "string" || depth <= 0) return raiseOrFail(site, value);
  allocate(value.length);
  return raiseOrFail(site, levelPosition(site, depth) + value);
}

export function luaAssert(site: Site, ...values: Value[]): Result {
  if (values[0] !== undefined && values[0] !== false) return results(site, values);
  checkAny(site, 1, "assert", values.length + 1);
  return luaError(site, values.length === 1 ? "assertion failed!" : values[1]);
}
