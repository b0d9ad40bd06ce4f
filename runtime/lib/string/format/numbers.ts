import { formatExponential, formatGeneral } from "../../../core/number-format.js";
import type { Integer } from "../../../core/values.js";
import { binaryExponent } from "../../math/exponents.js";
import type { Directive } from "./directives.js";

/** C's `printf` conversions, with the digits that glibc prints. */

export function pad({ width, padsRight }: Directive, text: string): string {
  if (text.length >= width) return text;
  return padsRight ? text.padEnd(width) : text.padStart(width);
}

function padNumber(directive: Directive, prefix: string, digits: string, allowsZeros: boolean): string {
  return allowsZeros && directive.padsWithZeros && !directive.padsRight
    ? prefix + digits.padStart(directive.width - prefix.length, "0")
    : pad(directive, prefix + digits);
}

export function formatInteger(directive: Directive, value: Integer): string {
  const { conversion, precision } = directive;
  let prefix = directive.plus;
  let digits: string;
  if (conversion === "d" || conversion === "i") {
    if (value < 0) prefix = "-";
    digits = String(value < 0 ? -value : value);
  } else {
    const unsigned = value < 0 ? BigInt.asUintN(64, BigInt(value)) : value;
    digits = unsigned.toString(conversion === "u" ? 10 : conversion === "o" ? 8 : 16);
    if (conversion === "X") digits = digits.toUpperCase();
  }
  if (precision >= 0) digits = (value === 0 ? "" : digits).padStart(precision, "0");
  if (directive.isAlternate) {
    if (conversion === "o") prefix = digits[0] === "0" ? "" : "0";
    else if (value !== 0) prefix = "0" + conversion;
  }
  return padNumber(directive, prefix, digits, precision < 0);
}

export function formatFloat(directive: Directive, value: number): string {
  const { conversion } = directive;
  const magnitude = Math.abs(value);
  const isFinite = magnitude < Infinity;
  // NaN is negative here, as it is for `tostring`.
  let prefix = value > 0 || 1 / value > 0 ? directive.plus : "-";
  let digits = isFinite ? floatDigits(directive, magnitude) : value === value ? "inf" : "nan";
  if (isFinite && directive.isAlternate && !digits.includes("."))
    digits = digits.replace(/(?=[ep][-+])|$/, ".");
  if (isFinite && (conversion === "a" || conversion === "A")) prefix += conversion === "a" ? "0x" : "0X";
  return padNumber(directive, prefix, conversion < "a" ? digits.toUpperCase() : digits, isFinite);
}

function floatDigits({ conversion, precision, isAlternate }: Directive, value: number): string {
  if (conversion === "a" || conversion === "A") return formatHexadecimal(value, precision);
  const count = precision < 0 ? 6 : precision;
  if (conversion === "f") return formatFixed(value, count);
  if (conversion === "e" || conversion === "E") return formatExponential(value, count);
  const significant = count || 1;
  if (!isAlternate) return formatGeneral(value, significant);
  const text = formatExponential(value, significant - 1);
  const [digits, power] = text.replace(".", "").split("e");
  const exponent = Number(power);
  // glibc loses the zeros of a value that only rounding has made too long for the plain form.
  if (exponent === significant && value < 10 ** exponent) return "1e" + power;
  if (exponent < -4 || exponent >= significant) return text;
  if (exponent < 0) return "0." + "0".repeat(-exponent - 1) + digits;
  return digits.slice(0, exponent + 1) + "." + digits.slice(exponent + 1);
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

function formatFixed(value: number, decimals: number): string {
  if (decimals < POWERS_OF_TEN.length) {
    // Far from a tie, the error of the product cannot change how it rounds. `toFixed` is a slow call.
    const scale = POWERS_OF_TEN[decimals];
    const rounded = Math.round(value * scale);
    if (rounded < 1e12 && Math.abs(value * scale - rounded) < 0.499) {
      const whole = Math.floor(rounded / scale);
      return decimals === 0
        ? String(whole)
        : whole + "." + String(rounded - whole * scale).padStart(decimals, "0");
    }
  }
  if (value >= 1e21) return BigInt(value) + (0).toFixed(decimals).slice(1);
  // `toFixed` rounds an exact tie up, and C to the even digit.
  const tie = (value * 2 ** (decimals + 1)) % 2 === 1 ? value.toFixed(decimals + 1) : "";
  return /[02468]\.?5$/.test(tie) ? tie.replace(/\.?5$/, "") : value.toFixed(decimals);
}

const FRACTION_DIGITS = 13;

/** `%a` of a finite value that is not negative, without the `0x`. */
export function formatHexadecimal(value: number, precision: number): string {
  const exponent = value === 0 ? 0 : Math.max(binaryExponent(value), -1022);
  const kept = precision < 0 ? FRACTION_DIGITS : Math.min(precision, FRACTION_DIGITS);
  const scaled = (value / 2 ** exponent) * 16 ** kept;
  const rounded = scaled % 2 === 0.5 ? scaled - 0.5 : Math.round(scaled);
  const digits = rounded.toString(16).padStart(kept + 1, "0");
  const fraction =
    precision < 0 ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(precision, "0");
  return digits[0] + (fraction && ".") + fraction + (exponent < 0 ? "p" : "p+") + exponent;
}
