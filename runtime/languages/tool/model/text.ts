import type { Value } from "../../../core/model/values.js";
import { formatGeneral } from "../../../core/numbers/number-format.js";
import { Color, DateTime, DOUBLE, NO_NUMBER, numberOf, rankOf, Scalar, typeNameOf } from "./values.js";

const DOUBLE_DIGITS = 15;

/** Any value, as `Echo` and `StringFormat` write it. */
export function textOf(value: Value): string {
  if (typeof value === "string") return value;
  if (value === undefined) return "nil";
  if (value instanceof DateTime)
    return new Date(1000 * value.payload).toISOString().slice(0, 19).replace("T", " ");
  if (value instanceof Color) {
    const parts = [0, 8, 16].map((shift) => ((value.payload >> shift) & 0xff).toString(16).padStart(2, "0"));
    return `#${parts.join("")}`;
  }
  const rank = rankOf(value);
  if (rank === NO_NUMBER && !(value instanceof Scalar)) return `<${typeNameOf(value)}>`;
  const number = numberOf(value);
  if (number !== number) return "nan";
  return rank === DOUBLE ? formatGeneral(number, DOUBLE_DIGITS) : String(number);
}

const NUMERAL = /^[ \t\r\n]*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i;

/** As C's `atof`: the number that the text begins with, or 0. */
export function leadingNumber(text: string): number {
  return Number(NUMERAL.exec(text)?.[0] ?? 0);
}

export function isNumeral(text: string): boolean {
  return NUMERAL.exec(text)?.[0] === text && text[0] > " ";
}

const isSpace = (character: string): boolean => character === " " || (character >= "\t" && character <= "\r");

/** JavaScript's own would also take the byte 0xA0, which may end a character of UTF-8. */
export function trim(text: string, trimsStart = true, trimsEnd = true): string {
  let [start, end] = [0, text.length];
  if (trimsStart) while (start < end && isSpace(text[start])) start++;
  if (trimsEnd) while (end > start && isSpace(text[end - 1])) end--;
  return text.slice(start, end);
}

export function trimQuotes(text: string): string {
  return text.length > 1 && /["']/.test(text[0]) && text.endsWith(text[0]) ? text.slice(1, -1) : text;
}

export function withoutLineEnd(line: string): string {
  return line.endsWith("\n") ? line.slice(0, -1) : line;
}
