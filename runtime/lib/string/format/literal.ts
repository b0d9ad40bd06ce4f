import { allocate } from "../../../core/model/meter.js";
import { isInteger, toDouble, TWO_TO_63 } from "../../../core/numbers/numbers.js";
import { isNumber, type Value } from "../../../core/model/values.js";
import { formatHexadecimal } from "./numbers.js";

const SPECIAL = /["\\\0-\x1f\x7f]/g;

/** `%q`: source text that reads back as `value`, if there is any. */
export function literalOf(value: Value): string | undefined {
  if (typeof value === "string") {
    allocate(value.length);
    return `"${value.search(SPECIAL) < 0 ? value : value.replace(SPECIAL, escapeByte)}"`;
  }
  // The smallest integer has no decimal numeral: its digits would read as a float.
  if (isInteger(value)) return value <= -TWO_TO_63 ? "0x8000000000000000" : String(value);
  if (isNumber(value)) return floatLiteral(toDouble(value));
  return value === undefined || typeof value === "boolean" ? String(value ?? "nil") : undefined;
}

function escapeByte(byte: string, at: number, text: string): string {
  allocate(4);
  if ('"\\\n'.includes(byte)) return "\\" + byte;
  return "\\" + String(byte.charCodeAt(0)).padStart(/\d/.test(text.charAt(at + 1)) ? 3 : 0, "0");
}

function floatLiteral(value: number): string {
  if (value !== value) return "(0/0)";
  if (value < 0 || 1 / value < 0) return "-" + floatLiteral(-value);
  return value === Infinity ? "1e9999" : "0x" + formatHexadecimal(value, -1);
}
