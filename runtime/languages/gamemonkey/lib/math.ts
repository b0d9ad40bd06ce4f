import { current } from "../../../core/model/current.js";
import { floatPower } from "../../../core/numbers/power.js";
import type { Site } from "../../../core/model/sites.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { AdditiveGenerator, RAND_MAX } from "../../../lib/math/additive.js";
import { truncate } from "../../c-like/numbers.js";
import { boxSingle, INT, numberOf, single, singleOf } from "../values.js";
import { floatAt, intAt, numberTypeAt, singleAt } from "./parameters.js";

const { fround } = Math;

function areInts(site: Site, first: Value, second: Value): boolean {
  return numberTypeAt(site, first, 0) + numberTypeAt(site, second, 1) === 2 * INT;
}

/** A float that is not boxed: the usual argument, which V8 should find in a function small enough to inline. */
function isFraction(value: Value): value is number {
  return typeof value === "number" && (value | 0) !== value;
}

/** Worked out in floats, and cut to an int if the arguments were ints. */
function resultOf(wereInts: boolean, result: number): Value {
  return wereInts ? truncate(fround(result)) : single(result);
}

function rounding(round: (value: number) => number): LuaFunction {
  return (site, value) =>
    numberTypeAt(site, value, 0) === INT ? numberOf(value) : single(round(singleOf(value)));
}

function ofFloat(compute: (value: number) => number): LuaFunction {
  return (site, value) => single(compute(singleAt(site, value, 0)));
}

export function abs(site: Site, value: Value): Value {
  if (typeof value === "number") return (value | 0) === value ? Math.abs(value) | 0 : Math.abs(value);
  return resultOf(numberTypeAt(site, value, 0, "abs") === INT, Math.abs(numberOf(value)));
}

export function sqrt(site: Site, value: Value): Value {
  if (isFraction(value)) return single(Math.sqrt(fround(value)));
  return resultOf(numberTypeAt(site, value, 0, "sqrt") === INT, Math.sqrt(singleOf(value)));
}

function log(site: Site, ...values: Value[]): Value {
  const [base, value] = values;
  if (values.length < 2) return resultOf(numberTypeAt(site, base, 0) === INT, Math.log(singleOf(base)));
  const ratio = fround(Math.log10(singleOf(value))) / fround(Math.log10(singleOf(base)));
  return resultOf(areInts(site, base, value), ratio);
}

function choosing(prefersFirst: (first: number, second: number) => boolean): LuaFunction {
  return (site, first, second) => {
    const chosen = prefersFirst(numberOf(first), numberOf(second)) ? first : second;
    return areInts(site, first, second) ? numberOf(chosen) : boxSingle(singleOf(chosen));
  };
}

function clamp(site: Site, low: Value, value: Value, high: Value): Value {
  let chosen = value;
  if (numberOf(value) < numberOf(low)) chosen = low;
  else if (numberOf(value) > numberOf(high)) chosen = high;
  const types = numberTypeAt(site, low, 0) + numberTypeAt(site, value, 1) + numberTypeAt(site, high, 2);
  return types === 3 * INT ? numberOf(chosen) : boxSingle(singleOf(chosen));
}

/** The key of `state.slot`. A seed gives what the reference gives on Linux. */
function createRandom(): AdditiveGenerator {
  return new AdditiveGenerator().seed(1);
}

function randint(site: Site, first: Value, second: Value): Value {
  const low = Math.min(intAt(site, first, 0), intAt(site, second, 1));
  const range = Math.max(numberOf(first), numberOf(second)) - low;
  return range === 0 ? low : (current.state.slot(createRandom).draw() % range) + low;
}

function randfloat(site: Site, first: Value, second: Value): Value {
  const low = Math.min(floatAt(site, first, 0), floatAt(site, second, 1));
  const range = fround(Math.max(singleOf(first), singleOf(second)) - low);
  if (range === 0) return boxSingle(low);
  const fraction = fround(current.state.slot(createRandom).draw() % RAND_MAX) / fround(RAND_MAX);
  return single(low + fround(fraction * range));
}

export function mathFunctions(): Record<string, LuaFunction> {
  return {
    abs,
    sqrt,
    power: (site, base, exponent) =>
      resultOf(areInts(site, base, exponent), floatPower(singleOf(base), singleOf(exponent))),
    floor: rounding(Math.floor),
    ceil: rounding(Math.ceil),
    round: rounding((value) => Math.floor(fround(value + 0.5))),
    degtorad: ofFloat((degrees) => degrees * fround(fround(Math.PI) / 180)),
    radtodeg: ofFloat((radians) => radians * fround(180 / fround(Math.PI))),
    sin: ofFloat(Math.sin),
    cos: ofFloat(Math.cos),
    tan: ofFloat(Math.tan),
    asin: ofFloat(Math.asin),
    acos: ofFloat(Math.acos),
    atan: ofFloat(Math.atan),
    atan2: (site, y, x) => single(Math.atan2(singleAt(site, y, 0), singleAt(site, x, 1))),
    log,
    min: choosing((first, second) => first < second),
    max: choosing((first, second) => first > second),
    clamp,
    randint,
    randfloat,
    randseed: (site, seed) => void current.state.slot(createRandom).seed(intAt(site, seed, 0)),
  };
}
