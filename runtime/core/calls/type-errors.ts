import { runtimeError } from "./errors.js";
import { displayType } from "../tables/metatables.js";
import { operandName, type Site } from "../model/sites.js";
import type { Value } from "../model/values.js";

/** For a value that is not an operand as written, such as a metatable's `__index`. */
export const UNNAMED = -1;

/** ` (local 'x')`, or nothing. */
export function variableInfo(site: Site, operand: number): string {
  const source = operandName(site, operand);
  return source ? ` (${source.kind} '${source.name}')` : "";
}

/** `attempt to <action> a nil value (field 'x')`. */
export function typeError(site: Site, action: string, value: Value, operand: number): never {
  runtimeError(site, `attempt to ${action} a ${displayType(value)} value${variableInfo(site, operand)}`);
}
