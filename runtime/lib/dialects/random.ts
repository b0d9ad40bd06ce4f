import {
  argumentError,
  checkDouble,
  checkIndex,
  checkInteger,
  libraryError,
} from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { float, floatToInteger, integer, isSafeInteger } from "../../core/numbers/numbers.js";
import { noResults } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { LuaFunction, LuaNumber, Result, Value } from "../../core/model/values.js";
import { AdditiveGenerator, RAND_MAX } from "../math/additive.js";

/** Before 5.4, Lua draws from the C library. This is the GNU one's sequence, so seeded scripts repeat exactly. */

const RANDOM = "math.random";

function createGenerator(): AdditiveGenerator {
  return new AdditiveGenerator().seed(1);
}

function draw(): number {
  return current.state.slot(createGenerator).draw();
}

export function seed(site: Site, value?: Value): Result {
  const whole = floatToInteger(Math.trunc(checkDouble(site, value, 1, "math.randomseed", arguments.length)));
  current.state.slot(createGenerator).seed(Number(BigInt.asIntN(32, BigInt(whole ?? 0))));
  return noResults(site);
}

export function seedAndDiscard(site: Site, ...values: Value[]): Result {
  seed(site, ...values);
  draw();
  return noResults(site);
}

/** Lua 5.3's. */
export function randomInteger(site: Site, first?: Value, second?: Value): LuaNumber {
  const fraction = draw() / (RAND_MAX + 1);
  const given = checkCount(site, arguments.length);
  if (given === 0) return float(fraction);
  const least = given === 1 ? 1 : checkInteger(site, first, 1, RANDOM);
  const most = checkInteger(site, given === 1 ? first : second, given, RANDOM);
  if (least > most) argumentError(site, 1, RANDOM, "interval is empty");
  if (isSafeInteger(least) && isSafeInteger(most) && isSafeInteger(most - least)) {
    return least + Math.floor(fraction * (most - least + 1));
  }
  const span = BigInt(most) - BigInt(least);
  if (span > 0x7fffffffffffffffn) argumentError(site, 1, RANDOM, "interval too large");
  return integer(BigInt(least) + BigInt(Math.floor(fraction * (Number(span) + 1))));
}

function randomWith(checkBound: typeof checkDouble): LuaFunction {
  return function (site: Site, first?: Value, second?: Value): number {
    const fraction = (draw() % RAND_MAX) / RAND_MAX;
    const given = checkCount(site, arguments.length);
    if (given === 0) return fraction;
    const least = given === 1 ? 1 : checkBound(site, first, 1, RANDOM);
    const most = checkBound(site, given === 1 ? first : second, given, RANDOM);
    if (!(least <= most)) argumentError(site, given, RANDOM, "interval is empty");
    return least + Math.floor(fraction * (most - least + 1));
  };
}

/** Lua 5.2's, whose bounds may be fractions, and Lua 5.1's. */
export const randomDouble: LuaFunction = /* @__PURE__ */ randomWith(checkDouble);
export const randomWhole: LuaFunction = /* @__PURE__ */ randomWith(checkIndex);

function checkCount(site: Site, given: number): number {
  return given <= 3 ? given - 1 : libraryError(site, "wrong number of arguments");
}
