import { spend } from "../../../core/model/meter.js";
import { formatGeneral } from "../../../core/numbers/number-format.js";
import { parseFloatText } from "../../../core/numbers/number-parse.js";
import { isInt } from "../../c-like/numbers.js";
import type { Traits } from "./traits.js";

export function numberText(value: number, { digits, largestInFull }: Traits): string {
  // With sixteen digits there is only `%g`, which keeps the sign of a zero.
  const isInFull = isInt(value) && Math.abs(value) <= largestInFull && (value !== 0 || digits === 6);
  return isInFull ? String(value) : formatGeneral(value, digits);
}

type Rounding = (value: number) => number;

/** By squaring, as these versions do it: each product is rounded. */
function scaled(value: number, base: number, exponent: number, round: Rounding = Number): number {
  for (; exponent > 0; exponent = Math.floor(exponent / 2), base = round(base * base)) {
    if (exponent % 2) value = round(value * base);
  }
  return value;
}

const DECIMAL = /^(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?[ \t-\r]*$/i;
/** Any larger exponent gives the same zero or infinity. */
const LARGEST_EXPONENT = 2 ** 31;

function partsOf(numeral: string): [whole: string, fraction: string, exponent: number] | undefined {
  const [matched, whole, fraction = "", exponent = 0] = DECIMAL.exec(numeral) ?? [];
  if (matched === undefined) return undefined;
  return [whole, fraction, Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, Number(exponent)))];
}

/** A numeral without a sign, as the source is read up to Lua 3.1. Lua 2.2 rounds each step to a `float`. */
export function sumOfDigits(numeral: string, round: Rounding = Number): number | undefined {
  const parts = partsOf(numeral);
  if (parts === undefined) return undefined;
  const [whole, fraction, exponent] = parts;
  // It adds a digit's character code, and then takes that of zero away.
  const zero = round === Number ? 0 : 48;
  let value = 0;
  for (const digit of whole) value = round(round(round(10 * value) + Number(digit) + zero) - zero);
  let weight = round(0.1);
  for (const digit of fraction) {
    value = round(value + round(Number(digit) * weight));
    weight = round(weight / 10);
  }
  return scaled(value, round(exponent < 0 ? 0.1 : 10), Math.abs(exponent), round);
}

/** A numeral without a sign, as Lua 3.2 reads it. */
export function quotientOfDigits(numeral: string): number | undefined {
  const parts = partsOf(numeral);
  if (parts === undefined) return undefined;
  const [whole, fraction, exponent] = parts;
  const digits = [...(whole + fraction)].reduce((value, digit) => 10 * value + Number(digit), 0);
  const shift = exponent - fraction.length;
  return shift < 0 ? digits / scaled(1, 10, -shift) : digits * scaled(1, 10, shift);
}

/** All of `text` as C's `strtod` reads it. */
function readDouble(text: string): number | undefined {
  const number = parseFloatText(text);
  if (number !== undefined) return number;
  const [matched, sign, nan] = /^[ \t-\r]*([-+]?)(?:(nan)|inf|infinity)[ \t-\r]*$/i.exec(text) ?? [];
  if (matched === undefined) return undefined;
  if (nan) return NaN;
  return sign === "-" ? -Infinity : Infinity;
}

/** `sscanf` also takes an exponent without digits. */
export function scanDouble(text: string): number | undefined {
  return (
    readDouble(text) ??
    (/e/i.test(text) ? readDouble(text.replace(/(?<=[\d.])e[-+]?(?=\s*$)/i, "")) : undefined)
  );
}

/** The number that a string stands for in arithmetic. */
export function textNumber(text: string, { numberReader, singles }: Traits): number | undefined {
  spend(text.length >> 2);
  const zero = text.indexOf("\0");
  if (zero >= 0) text = text.slice(0, zero);
  if (numberReader === "strtod") return readDouble(text);
  if (numberReader === "sscanf") {
    const number = scanDouble(text);
    return singles && number !== undefined ? Math.fround(number) : number;
  }
  const [prefix, sign] = /^[ \t-\r]*([-+]?)/.exec(text)!;
  const numeral = text.slice(prefix.length);
  const magnitude = /^.?\d/.test(numeral) ? quotientOfDigits(numeral) : undefined;
  return sign === "-" && magnitude !== undefined ? -magnitude : magnitude;
}
