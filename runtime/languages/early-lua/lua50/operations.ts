import { runtimeError } from "../../../core/calls/errors.js";
import { results } from "../../../core/calls/results.js";
import { current } from "../../../core/model/current.js";
import type { Site } from "../../../core/model/sites.js";
import { isTable, type Result, type Value } from "../../../core/model/values.js";
import { coerceToNumber } from "../../../core/numbers/numbers.js";
import { floatPower } from "../../../core/numbers/power.js";
import { checkDouble } from "../../../core/operations/arguments.js";
import { power } from "../../../core/operations/arithmetic.js";
import { next } from "../../../core/operations/next.js";
import { rawGet } from "../../../core/tables/table.js";

export function pow(site: Site, base?: Value, exponent?: Value): number {
  const given = arguments.length;
  return floatPower(checkDouble(site, base, 1, "pow", given), checkDouble(site, exponent, 2, "pow", given));
}

/** For two numbers, `^` calls the global `__pow`. */
export function raiseToPower(site: Site, left: Value, right: Value): Result {
  const [base, exponent] = [coerceToNumber(left), coerceToNumber(right)];
  if (base === undefined || exponent === undefined) return power(site, left, right);
  const compute = rawGet(current.state.globals, "__pow");
  if (typeof compute !== "function") runtimeError(site, "`__pow' (`^' operator) is not a function");
  return compute(site, base, exponent);
}

/** The values of a `for ... in`, where a table stands for `next` and that table. */
export function iterate(site: Site, ...values: Value[]): Result {
  if (!isTable(values[0])) return results(site, values);
  // A bundle that names no iterator has no global `next`.
  return results(site, [rawGet(current.state.globals, "next") ?? next, values[0], ...values.slice(2)]);
}

export function forIndex(site: Site): never {
  runtimeError(site, "`for' initial value must be a number");
}
