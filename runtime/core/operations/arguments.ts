import { coerceToString } from "./concat.js";
import { current } from "../model/current.js";
import { runtimeError } from "../calls/errors.js";
import { displayType } from "../tables/metatables.js";
import { coerceToNumber, isSafeInteger, numberToInteger, toDouble } from "../numbers/numbers.js";
import { directSite, operandName, type Site } from "../model/sites.js";
import {
  isTable,
  type Integer,
  type LuaFunction,
  type LuaNumber,
  type Table,
  type Value,
} from "../model/values.js";

/**
 * Checks for library functions. `position` counts Lua arguments from 1. `name` is the function's full name,
 * such as `string.rep`, for when the call gives it none. `given` is its `arguments.length`, site included,
 * which tells "no value" from nil; leave it out where the argument is known to be there.
 */

/** Raises a message that starts with the position of the library function's caller. */
export function libraryError(site: Site, message: string): never {
  runtimeError(directSite(site), message);
}

export function argumentError(site: Site, position: number, name: string, problem: string): never {
  const callee = operandName(directSite(site), 0);
  if (callee?.kind === "method" && --position === 0)
    libraryError(site, `calling '${callee.name}' on bad self (${problem})`);
  const shown = callee?.name ?? (current.state.dialect.namesLibraryFunctions ? name : "?");
  libraryError(site, `bad argument #${position} to '${shown}' (${problem})`);
}

export function argumentTypeError(
  site: Site,
  value: Value,
  position: number,
  name: string,
  given: number | undefined,
  expected: string,
): never {
  const actual = given !== undefined && position >= given ? "no value" : displayType(value);
  argumentError(site, position, name, `${expected} expected, got ${actual}`);
}

export function checkAny(site: Site, position: number, name: string, given: number): void {
  if (position >= given) argumentError(site, position, name, "value expected");
}

export function checkTable(site: Site, value: Value, position: number, name: string, given?: number): Table {
  return isTable(value) ? value : argumentTypeError(site, value, position, name, given, "table");
}

export function checkFunction(
  site: Site,
  value: Value,
  position: number,
  name: string,
  given?: number,
): LuaFunction {
  return typeof value === "function"
    ? value
    : argumentTypeError(site, value, position, name, given, "function");
}

export function checkString(
  site: Site,
  value: Value,
  position: number,
  name: string,
  given?: number,
): string {
  return coerceToString(value) ?? argumentTypeError(site, value, position, name, given, "string");
}

function checkNumber(site: Site, value: Value, position: number, name: string, given?: number): LuaNumber {
  return coerceToNumber(value) ?? argumentTypeError(site, value, position, name, given, "number");
}

export function checkDouble(
  site: Site,
  value: Value,
  position: number,
  name: string,
  given?: number,
): number {
  return typeof value === "number" ? value : toDouble(checkNumber(site, value, position, name, given));
}

export function checkInteger(
  site: Site,
  value: Value,
  position: number,
  name: string,
  given?: number,
): Integer {
  if (isSafeInteger(value)) return value;
  const number = checkNumber(site, value, position, name, given);
  // Without integers a fraction is dropped, and x86 turns what is out of range into the smallest integer.
  if (!current.state.dialect.integers)
    return numberToInteger(Math.trunc(number as number)) ?? -0x8000000000000000n;
  return (
    numberToInteger(number) ?? argumentError(site, position, name, "number has no integer representation")
  );
}

/** An integer as a double, for positions and counts, where exactness past 2^53 does not matter. */
export function checkIndex(site: Site, value: Value, position: number, name: string, given?: number): number {
  return isSafeInteger(value) ? value : Number(checkInteger(site, value, position, name, given));
}
