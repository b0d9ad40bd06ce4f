import { checkAny, checkFunction } from "../../core/arguments.js";
import { protectedCall } from "../../core/protection.js";
import type { Site } from "../../core/sites.js";
import type { Result, Value } from "../../core/values.js";

export function luaPcall(site: Site, callee?: Value, ...values: Value[]): Result {
  if (callee === undefined) checkAny(site, 1, "pcall", arguments.length);
  return protectedCall(site, null, callee, values);
}

export function luaXpcall(site: Site, callee?: Value, handler?: Value, ...values: Value[]): Result {
  return protectedCall(site, checkFunction(site, handler, 2, "xpcall", arguments.length), callee, values);
}
