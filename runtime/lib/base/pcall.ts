import { checkAny, checkFunction } from "../../core/operations/arguments.js";
import { protectedCall } from "../../core/calls/protection.js";
import type { Site } from "../../core/model/sites.js";
import type { Result, Value } from "../../core/model/values.js";

export function luaPcall(site: Site, callee?: Value, ...values: Value[]): Result {
  if (callee === undefined) checkAny(site, 1, "pcall", arguments.length);
  return protectedCall(site, null, callee, values);
}

export function luaXpcall(site: Site, callee?: Value, handler?: Value, ...values: Value[]): Result {
  return protectedCall(site, checkFunction(site, handler, 2, "xpcall", arguments.length), callee, values);
}
