import { current } from "../model/current.js";
import { runtimeError } from "../calls/errors.js";
import { displayType } from "../tables/metatables.js";
import { coerceToNumber, float, integer, isInteger, isSafeInteger, toDouble } from "../numbers/numbers.js";
import type { Site } from "../model/sites.js";
import type { LuaNumber, Value } from "../model/values.js";

type Role = "initial" | "limit" | "step";

function bound(site: Site, value: Value, role: Role): LuaNumber {
  const what = role === "initial" ? "initial value" : role;
  return (
    coerceToNumber(value) ??
    runtimeError(site, `bad 'for' ${what} (number expected, got ${displayType(value)})`)
  );
}

export function forNumber(site: Site, value: Value, role: Role): number {
  return typeof value === "number" ? value : toDouble(bound(site, value, role));
}

/** The limit of an integer loop, for a counter that stays a safe integer. */
export function forLimit(site: Site, limit: Value, step: number): number {
  const value = forNumber(site, limit, "limit");
  // Lua takes NaN for a limit below every integer.
  if (value !== value) return -Infinity;
  return step > 0 ? Math.floor(value) : Math.ceil(value);
}

/** A numeric `for` that compiled code does not count itself. */
export type Count =
  | { kind: "safe" | "float"; next: number; limit: number; step: number }
  | { kind: "wide"; next: bigint; limit: bigint; step: bigint };

export function openCount(site: Site, initial: Value, limit: Value, step: Value): Count {
  const rejectsZero = current.state.dialect.closesVariables;
  if (isInteger(initial) && isInteger(step)) {
    if (step === 0 && rejectsZero) runtimeError(site, "'for' step is zero");
    if (isSafeInteger(initial) && isSafeInteger(limit) && isSafeInteger(step))
      return { kind: "safe", next: initial, limit, step };
    return {
      kind: "wide",
      next: BigInt(initial),
      limit: wideLimit(site, limit, step > 0),
      step: BigInt(step),
    };
  }
  const end = forNumber(site, limit, "limit");
  const stride = forNumber(site, step, "step");
  const first = forNumber(site, initial, "initial");
  if (stride === 0 && rejectsZero) runtimeError(site, "'for' step is zero");
  if (!rejectsZero) return { kind: "float", next: first - stride + stride, limit: end, step: stride };
  // The first turn is skipped only if it is past the limit, which nothing is when either is NaN.
  const runsOnce = first !== first || end !== end;
  return runsOnce
    ? { kind: "float", next: first, limit: NaN, step: 0 }
    : { kind: "float", next: first, limit: end, step: stride };
}

function wideLimit(site: Site, limit: Value, isUpward: boolean): bigint {
  const number = bound(site, limit, "limit");
  const whole = typeof number === "bigint" ? number : forLimit(site, number, isUpward ? 1 : -1);
  // One past the integers, a limit on the wrong side lets no turn run.
  if (whole >= 2n ** 63n) return 2n ** 63n - (isUpward ? 1n : 0n);
  return whole < -(2n ** 63n) ? -(2n ** 63n) - (isUpward ? 1n : 0n) : BigInt(whole);
}

export function nextCount(count: Count): Value {
  if (count.kind === "wide") {
    const value = count.next;
    count.next += count.step;
    return (count.step > 0n ? value <= count.limit : value >= count.limit) ? integer(value) : undefined;
  }
  const { next: value, limit, step } = count;
  if (step === 0 && limit !== limit) {
    count.step = 1;
    return float(value);
  }
  count.next += step;
  if (!(step > 0 ? value <= limit : value >= limit)) return undefined;
  return count.kind === "safe" ? value : float(value);
}
