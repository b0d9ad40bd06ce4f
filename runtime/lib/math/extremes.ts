import { checkAny, checkDouble } from "../../core/operations/arguments.js";
import { withoutYield } from "../../core/calls/calls.js";
import { lessThan } from "../../core/operations/comparison.js";
import { current } from "../../core/model/current.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import { Float, isNumber, type Result, type Value } from "../../core/model/values.js";

export function min(site: Site, first?: Value, second?: Value, third?: Value): Result {
  const given = arguments.length;
  if (!isDouble(first) || !isDouble(second) || !(given === 3 || (given === 4 && isDouble(third)))) {
    return minOfAny(site, valuesOf(arguments));
  }
  const least = doubleOf(second) < doubleOf(first) ? second : first;
  return given === 4 && doubleOf(third as Double) < doubleOf(least) ? third : least;
}

export function max(site: Site, first?: Value, second?: Value, third?: Value): Result {
  const given = arguments.length;
  if (!isDouble(first) || !isDouble(second) || !(given === 3 || (given === 4 && isDouble(third)))) {
    return maxOfAny(site, valuesOf(arguments));
  }
  const most = doubleOf(first) < doubleOf(second) ? second : first;
  return given === 4 && doubleOf(most) < doubleOf(third as Double) ? third : most;
}

/** Passing them on as arguments would put them on the stack twice. */
function valuesOf(given: IArguments): Value[] {
  return Array.prototype.slice.call(given, 1);
}

type Double = number | Float;

function isDouble(value: Value): value is Double {
  return typeof value === "number" || value instanceof Float;
}

function doubleOf(value: Double): number {
  return typeof value === "number" ? value : value.value;
}

function minOfAny(site: Site, values: Value[]): Result {
  return extreme(site, "math.min", values, (inner, best, value) => lessThan(inner, value, best));
}

function maxOfAny(site: Site, values: Value[]): Result {
  return extreme(site, "math.max", values, lessThan);
}

type LosesTo = typeof lessThan;

/** Like `<`, it takes strings and anything with `__lt`. The first of equal values wins. */
function extreme(site: Site, name: string, values: Value[], losesTo: LosesTo): Result {
  const given = values.length + 1;
  if (current.state.dialect.integers) checkAny(site, 1, name, given);
  else
    values = (given > 1 ? values : [undefined]).map((value, at) =>
      checkDouble(site, value, at + 1, name, given),
    );
  if (!values.every(isNumber)) return withoutYield(site, (inner) => extremeByCalls(inner, values, losesTo));
  return values.reduce((best, value) => (losesTo(NATIVE, best, value) ? value : best));
}

function* extremeByCalls(inner: Site, values: Value[], losesTo: LosesTo): Resumable {
  let best = values[0];
  for (const value of values.slice(1)) if (yield losesTo(inner, best, value)) best = value;
  return best;
}
