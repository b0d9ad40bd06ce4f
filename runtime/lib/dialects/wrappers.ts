import { WANTS_ALL } from "../../core/model/site-format.js";
import type { LuaFunction } from "../../core/model/values.js";

/** For a function whose later parameters are newer than the dialect. */
export function takingOnly(count: number, standard: LuaFunction): LuaFunction {
  return (site, ...values) => standard(site, ...(values.length > count ? values.slice(0, count) : values));
}

/** For a function whose later results are newer than the dialect. */
export function returningOne(standard: LuaFunction): LuaFunction {
  return (site, ...values) => standard(site & ~WANTS_ALL, ...values);
}
