import { beforeZero } from "../../../../runtime/core/model/text.js";
import { controlEscapes } from "../../escapes.js";

/** Too many digits saturate at 64 bits, as C's conversions do; then the low 32 bits are kept. */
export function integerValue(text: string): number {
  const isDecimal = !/^0[xb]/i.test(text);
  const digits = text.slice(isDecimal ? 0 : 2).replace(/^0+/, "");
  if (digits.length > 64) return -1;
  const value = BigInt(text);
  return value >> (isDecimal ? 63n : 64n) ? -1 : Number(BigInt.asIntN(32, value));
}

export function floatValue(text: string): number {
  return Math.fround(parseFloat(text));
}

/** `'abcd'` packs its last four bytes into an integer, the first of them highest. */
export function characterValue(text: string): number {
  const bytes = text
    .slice(1, -1)
    .replace(/\\([^])/g, (_, letter: string) => controlEscapes[letter] ?? letter);
  let value = 0;
  for (const byte of bytes.slice(-4)) value = (value << 8) | byte.charCodeAt(0);
  return value;
}

/** Digit escapes are decimal, and a zero byte ends the string, as the reference keeps C strings. */
export function stringValue(text: string): string {
  const body = text.slice(1, -1);
  const bytes =
    text[0] === "`"
      ? body.replaceAll("``", "`")
      : body.replace(/\\(?:(\d{1,3})|([^]))/g, (_, digits: string | undefined, letter: string) =>
          digits === undefined
            ? (controlEscapes[letter] ?? letter)
            : String.fromCharCode(Number(digits) & 0xff),
        );
  return beforeZero(bytes);
}
