import { POWERS_OF_TEN } from "./decimals.js";
import { spend } from "../model/meter.js";
import { Float, type LuaNumber } from "../model/values.js";

const ZERO = 48;
const POINT = 46;
const NUMERAL =
  /^[ \t-\r]*([-+]?)(?:0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?|((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?))[ \t-\r]*$/i;

/** The number that `text` spells, with any space around it. Without `integers`, always a plain double. */
export function parseNumber(text: string, integers = true): LuaNumber | undefined {
  // Up to 15 digits with at most a point among them are exact, and so their quotient is rounded once.
  const first = text.startsWith("-") ? 1 : 0;
  let digits = 0;
  let point = 0;
  let at = first;
  for (; at < text.length && at < 15; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === POINT - ZERO && point === 0 && at > first) point = at;
    else break;
  }
  // No numeral starts with a letter.
  if (at === 0 && text.length > 0 && text.charCodeAt(0) > ZERO + 9) return undefined;
  if (at < text.length || at === first || (first === 1 && digits === 0)) return parseNumeral(text, integers);
  if (first === 1) digits = -digits;
  if (point === 0) return digits;
  const value = digits / POWERS_OF_TEN[at - 1 - point];
  return integers && Number.isInteger(value) ? new Float(value) : value;
}

function parseNumeral(text: string, integers: boolean): LuaNumber | undefined {
  spend(text.length >> 2);
  const match = NUMERAL.exec(text);
  if (match === null) return undefined;
  const [, sign, whole, fraction, exponent, decimal] = match;
  const isWhole = decimal === undefined ? (fraction ?? exponent) === undefined : !/\D/.test(decimal);
  if (integers && isWhole && (decimal === undefined || Number(decimal) < 1e19)) {
    const magnitude = BigInt(decimal ?? "0x" + whole.slice(-16));
    const exact = sign === "-" ? -magnitude : magnitude;
    const wrapped = BigInt.asIntN(64, exact);
    // A hexadecimal integer wraps around, and a decimal one that does not fit becomes a float.
    if (decimal === undefined || wrapped === exact) {
      return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : wrapped;
    }
  }
  const magnitude =
    decimal === undefined ? hexadecimalFloat(whole, fraction ?? "", exponent) : Number(decimal);
  const value = sign === "-" ? -magnitude : magnitude;
  return integers && Number.isSafeInteger(value) ? new Float(value) : value;
}

export function parseFloatText(text: string): number | undefined {
  return parseNumber(text, false) as number | undefined;
}

function hexadecimalFloat(whole: string, fraction: string, exponent: string | undefined): number {
  const mantissa = BigInt("0x" + whole + fraction);
  const scale = Number(exponent ?? 0) - 4 * fraction.length;
  const bits = mantissa.toString(2).length;
  if (mantissa === 0n || bits + scale < -1074) return 0;
  // Round once, to even, at the last bit that the result can hold: 53 bits, fewer for a subnormal.
  const dropped = Math.max(bits - 53, -1074 - scale, 0);
  const shift = BigInt(dropped);
  const nudge = dropped === 0 ? 0n : (1n << (shift - 1n)) - 1n + ((mantissa >> shift) & 1n);
  const half = Math.trunc((scale + dropped) / 2);
  return Number((mantissa + nudge) >> shift) * 2 ** half * 2 ** (scale + dropped - half);
}
