import { argumentError, checkInteger, libraryError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { float, integer, isInt32 } from "../../core/numbers/numbers.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Integer, LuaNumber, Result, Value } from "../../core/model/values.js";
import { Xoshiro } from "./xoshiro.js";

const RANDOM = "math.random";
const RANDOMSEED = "math.randomseed";

function currentGenerator(): Xoshiro {
  return (current.state.random ??= createGenerator()) as Xoshiro;
}

function createGenerator(): Xoshiro {
  const generator = new Xoshiro();
  generator.seed(unpredictableSeed(), unpredictableSeed());
  return generator;
}

function unpredictableSeed(): number {
  return Math.floor(Math.random() * 2 ** 53);
}

export function random(site: Site, first?: Value, second?: Value): LuaNumber {
  const given = arguments.length;
  const generator = currentGenerator();
  generator.advance();
  if (given === 1) return float(((generator.high >>> 0) * 2 ** 21 + (generator.low >>> 11)) / 2 ** 53);
  const low = given === 2 ? 1 : first;
  const high = given === 2 ? first : second;
  if (given > 3 || !isInt32(low) || !isInt32(high) || low > high) {
    return checkedRandom(site, generator, first, second, given);
  }
  return low + upTo(generator, high - low);
}

function checkedRandom(site: Site, generator: Xoshiro, first: Value, second: Value, given: number): Integer {
  if (given > 3) libraryError(site, "wrong number of arguments");
  const least = given === 2 ? 1 : checkInteger(site, first, 1, RANDOM);
  const most = checkInteger(site, given === 2 ? first : second, given - 1, RANDOM);
  if (given === 2 && most === 0) return integer(output(generator));
  if (least > most) argumentError(site, 1, RANDOM, "interval is empty");
  if (typeof least === "bigint" || typeof most === "bigint" || most - least >= 2 ** 32) {
    return wideRandom(generator, BigInt(least), BigInt(most));
  }
  return least + upTo(generator, most - least);
}

/** Keeps the bits that `span` needs, and draws again while they exceed it: that has no bias. */
function upTo(generator: Xoshiro, span: number): number {
  const mask = span === 0 ? 0 : -1 >>> Math.clz32(span);
  while ((generator.low & mask) >>> 0 > span) generator.advance();
  return (generator.low & mask) >>> 0;
}

function wideRandom(generator: Xoshiro, least: bigint, most: bigint): Integer {
  const span = most - least;
  const bits = span === 0n ? 0 : span.toString(2).length;
  while (BigInt.asUintN(bits, output(generator)) > span) generator.advance();
  return integer(least + BigInt.asUintN(bits, output(generator)));
}

function output(generator: Xoshiro): bigint {
  return (BigInt(generator.high) << 32n) + BigInt(generator.low >>> 0);
}

export function randomseed(site: Site, first?: Value, second: Value = 0): Result {
  const [major, minor] =
    arguments.length === 1
      ? [unpredictableSeed(), unpredictableSeed()]
      : [checkInteger(site, first, 1, RANDOMSEED), checkInteger(site, second, 2, RANDOMSEED)];
  currentGenerator().seed(major, minor);
  return results(site, [major, minor]);
}
