import { current } from "../model/current.js";
import { POWERS_OF_TEN, roundScaled, withDecimals } from "./decimals.js";
import { isSafeInteger, toDouble } from "./numbers.js";
import type { LuaNumber } from "../model/values.js";

const PRECISION = 14;

/** A number as `tostring` and `..` write it. */
export function numberToString(value: LuaNumber): string {
  if (typeof value === "bigint") return String(value);
  if (isSafeInteger(value) && ((value !== 0 && Math.abs(value) < 1e14) || current.state.dialect.integers)) {
    return String(value);
  }
  const double = toDouble(value);
  const { integers } = current.state.dialect;
  if (integers && (double | 0) === double && double !== 0) return (double | 0) + ".0";
  const text = floatToString(double);
  const mayLookWhole = Math.abs(double - Math.round(double)) <= Math.abs(double) * 1e-13;
  return integers && mayLookWhole && !/[.e]/.test(text) ? text + ".0" : text;
}

function floatToString(value: number): string {
  if (!current.state.dialect.roundTripsFloats) return formatGeneral(value, PRECISION);
  const short = formatGeneral(value, 15);
  return Number(short) === value ? short : formatGeneral(value, 17);
}

/** C's `%.<precision>g`, for a precision from 1 to 99. */
export function formatGeneral(value: number, precision: number): string {
  // The NaN of 0/0 has its sign bit set on x86, and JavaScript cannot tell one NaN from another.
  if (value !== value) return "-nan";
  if (value < 0 || Object.is(value, -0)) return "-" + formatGeneral(-value, precision);
  if (value === Infinity) return "inf";
  const magnitude = Math.floor(Math.log10(value));
  let decimals = precision - 1 - magnitude;
  let scaled = magnitude >= -4 && decimals >= 0 ? roundScaled(value, decimals) : NaN;
  if (hasDigits(scaled, precision)) {
    for (let zeros = 8; zeros > 0; zeros >>= 1) {
      const shorter = scaled / POWERS_OF_TEN[zeros];
      if (zeros > decimals || shorter !== Math.floor(shorter)) continue;
      scaled = shorter;
      decimals -= zeros;
    }
    return withDecimals(scaled, decimals);
  }
  if (value >= 1e-4 && precision <= 15) {
    const shortest = String(value);
    if (shortest.length <= precision && value < 1e21) return shortest;
  }
  const [mantissa, power] = formatExponential(value, precision - 1).split("e");
  const exponent = Number(power);
  const digits = mantissa.replace(".", "").replace(/(?!^)0+$/, "");
  if (exponent < -4 || exponent >= precision) return withPoint(digits, 1) + "e" + power;
  return exponent < 0 ? "0." + "0".repeat(-exponent - 1) + digits : withPoint(digits, exponent + 1);
}

/** At a power of ten, the logarithm or the rounding may have crossed it. */
function hasDigits(scaled: number, count: number): boolean {
  return scaled > POWERS_OF_TEN[count - 1] && scaled < POWERS_OF_TEN[count];
}

function withPoint(digits: string, wholeDigits: number): string {
  if (digits.length <= wholeDigits) return digits.padEnd(wholeDigits, "0");
  return digits.slice(0, wholeDigits) + "." + digits.slice(wholeDigits);
}

/** C's `%.<decimals>e` of a finite value: an exact tie goes to the even digit, not up as in `toExponential`. */
export function formatExponential(value: number, decimals: number): string {
  const exponent = Math.floor(Math.log10(value));
  const scaled = roundScaled(value, decimals - exponent);
  if (hasDigits(scaled, decimals + 1)) {
    const size = Math.abs(exponent);
    return withDecimals(scaled, decimals) + (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" + size : size);
  }
  const longer = value.toExponential(decimals + 1);
  // oxlint-disable-next-line number-arg-out-of-range
  const isEvenTie = /[02468]\.?5e/.test(longer) && value.toExponential(100).replace(/0+e/, "e") === longer;
  const text = isEvenTie ? longer.replace(/\.?5e/, "e") : value.toExponential(decimals);
  return text.at(-3) === "e" ? text.slice(0, -1) + "0" + text.at(-1) : text;
}
