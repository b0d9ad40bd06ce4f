import { roundScaled, withDecimals } from "../../../core/numbers/decimals.js";
import { formatExponential, formatGeneral } from "../../../core/numbers/number-format.js";
import type { Integer } from "../../../core/model/values.js";
import { binaryExponent } from "../../math/exponents.js";
import type { Directive } from "./directives.js";

/** C's `printf` conversions, with the digits that glibc prints. */

/** By length, up to the greatest width. `padStart` builds its filling anew each time. */
const fillings = (byte: string): string[] => Array.from({ length: 100 }, (_, length) => byte.repeat(length));
const SPACES = fillings(" ");
const ZEROS = fillings("0");

export function pad({ width, padsRight }: Directive, text: string): string {
  if (text.length >= width) return text;
  return padsRight ? text + SPACES[width - text.length] : SPACES[width - text.length] + text;
}

function padNumber(directive: Directive, prefix: string, digits: string, allowsZeros: boolean): string {
  const missing = directive.width - prefix.length - digits.length;
  return missing > 0 && allowsZeros && directive.padsWithZeros && !directive.padsRight
    ? prefix + ZEROS[missing] + digits
    : pad(directive, prefix + digits);
}

export function formatInteger(directive: Directive, value: Integer): string {
  const { conversion, precision } = directive;
  let prefix = directive.plus;
  let digits: string;
  if (conversion === "d" || conversion === "i") {
    if (value < 0) prefix = "-";
    digits = String(value < 0 ? -value : value);
  } else if (typeof value === "number" && value >= 0 && (conversion === "x" || conversion === "X")) {
    digits = hexadecimal(value, conversion === "x" ? "0123456789abcdef" : "0123456789ABCDEF");
  } else {
    const unsigned = value < 0 ? BigInt.asUintN(64, BigInt(value)) : value;
    digits = unsigned.toString(radixOf(conversion));
    if (conversion === "X") digits = digits.toUpperCase();
  }
  if (precision >= 0) digits = (value === 0 ? "" : digits).padStart(precision, "0");
  if (directive.isAlternate) {
    if (conversion === "o") prefix = digits[0] === "0" ? "" : "0";
    else if (value !== 0) prefix = "0" + conversion;
  }
  return padNumber(directive, prefix, digits, precision < 0);
}

function radixOf(conversion: string): number {
  if (conversion === "u") return 10;
  return conversion === "o" ? 8 : 16;
}

/** `toString(16)` is a slow call beyond 2^31, and so is `toUpperCase`. */
function hexadecimal(value: number, alphabet: string): string {
  let digits = alphabet[value & 15];
  while ((value = Math.floor(value / 16)) > 0) digits = alphabet[value & 15] + digits;
  return digits;
}

export function formatFloat(directive: Directive, value: number): string {
  const { conversion } = directive;
  const magnitude = Math.abs(value);
  const isFinite = magnitude < Infinity;
  // NaN is negative here, as it is for `tostring`.
  let prefix = value > 0 || 1 / value > 0 ? directive.plus : "-";
  const word = value === value ? "inf" : "nan";
  let digits = isFinite ? floatDigits(directive, magnitude) : word;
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

function formatFixed(value: number, decimals: number): string {
  const scaled = roundScaled(value, decimals);
  if (scaled === scaled) return withDecimals(scaled, decimals);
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
