/** Checks for library functions. As in the reference, `position` counts from 0 and nothing is converted. */
import { libraryError } from "../../../core/operations/arguments.js";
import { directSite, operandName, type Site } from "../../../core/model/sites.js";
import { isTable, type LuaFunction, type Table, type Value } from "../../../core/model/values.js";
import { FLOAT, INT, numberOf, singleOf, typeIdOf, typeNameOf } from "../values.js";

/** `name` is for a function that compiled code also calls as an operator, whose site does not name it. */
export function fail(site: Site, problem: string, name = operandName(directSite(site), 0)?.name): never {
  libraryError(site, name ? `${name}: ${problem}` : problem);
}

export function refuse(
  site: Site,
  value: Value,
  position: number | "this",
  wanted: string,
  name?: string,
): never {
  const subject = position === "this" ? position : `param ${position}`;
  fail(site, `expecting ${subject} as ${wanted}, got ${typeNameOf(value)}`, name);
}

export function requireCount(site: Site, values: readonly Value[], count: number): void {
  if (values.length < count) fail(site, `expecting ${count} param(s)`);
}

export function intAt(site: Site, value: Value, position: number): number {
  return typeIdOf(value) === INT ? numberOf(value) : refuse(site, value, position, "int");
}

export function floatAt(site: Site, value: Value, position: number): number {
  return typeIdOf(value) === FLOAT ? singleOf(value) : refuse(site, value, position, "float");
}

/** `INT` or `FLOAT`. */
export function numberTypeAt(site: Site, value: Value, position: number, name?: string): number {
  const type = typeIdOf(value);
  return type === INT || type === FLOAT ? type : refuse(site, value, position, "float or int", name);
}

/** An int or a float, as a float. */
export function singleAt(site: Site, value: Value, position: number): number {
  numberTypeAt(site, value, position);
  return singleOf(value);
}

export function stringAt(site: Site, value: Value, position: number | "this"): string {
  return typeof value === "string" ? value : refuse(site, value, position, "string");
}

export function tableAt(site: Site, value: Value, position: number): Table {
  return isTable(value) ? value : refuse(site, value, position, "table");
}

export function functionAt(site: Site, value: Value, position: number): LuaFunction {
  return typeof value === "function" ? value : refuse(site, value, position, "function");
}
