import { spend } from "../model/meter.js";
import { WANTS_ALL } from "../model/site-format.js";
import type { Site } from "../model/sites.js";
import { after } from "../model/suspension.js";
import { SUSPENDED, type Result, type Suspended, type Value, type Values } from "../model/values.js";

export const NO_VALUES = [] as unknown as Values;

export const isValues = Array.isArray as unknown as (result: Result) => result is Values;

/** How a function returns any number of values to the caller at `site`. The array must not change later. */
export function results(site: Site, values: readonly Value[]): Value | Values {
  if (values.length === 1) return values[0];
  if (site & WANTS_ALL) return values as Values;
  return values.length === 0 ? undefined : values[0];
}

/** About as many values as Lua's stack holds. */
export const MAX_RESULTS = 999_990;

/** Whether a function may return `count` values. If so, they are counted against the limits. */
export function reserveResults(count: number): boolean {
  if (count > MAX_RESULTS) return false;
  if (count > 0) spend(count);
  return true;
}

/** How a function returns no values. */
export function noResults(site: Site): Values | undefined {
  return site & WANTS_ALL ? NO_VALUES : undefined;
}

/** Passes on what a call with `WANTS_ALL` returned. */
export function forward(site: Site, result: Value | Values): Value | Values {
  return site & WANTS_ALL ? result : firstValue(result);
}

export function firstValue(result: Value | Values): Value {
  return isValues(result) ? result[0] : result;
}

export function allValues(result: Value | Values): readonly Value[] {
  return isValues(result) ? result : [result];
}

/** Goes on with the single value of a call or an operation: now, or once its coroutine is resumed. */
export function withValue<Outcome extends Result>(
  site: Site,
  result: Result,
  proceed: (value: Value) => Outcome,
): Outcome | Suspended {
  return result === SUSPENDED
    ? after(site, proceed as (result: Value | Values) => Result)
    : proceed(result as Value);
}

export function countValues(values: readonly Value[]): readonly Value[] {
  spend(values.length >> 4);
  return values;
}
