import { argumentError, argumentTypeError, checkAny, checkIndex } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { spend } from "../../core/model/meter.js";
import { coerceToNumber, integer } from "../../core/numbers/numbers.js";
import type { Site } from "../../core/model/sites.js";
import type { Value } from "../../core/model/values.js";

const NINE = 57;

export function luaTonumber(site: Site, value?: Value, base?: Value): Value {
  if (base !== undefined) return parseInBase(site, value, base);
  if (value === undefined) checkAny(site, 1, "tonumber", arguments.length);
  return typeof value === "number" ? value : coerceToNumber(value);
}

function parseInBase(site: Site, text: Value, base: Value): Value {
  const radix = checkIndex(site, base, 2, "tonumber");
  if (typeof text !== "string") argumentTypeError(site, text, 1, "tonumber", undefined, "string");
  if (radix < 2 || radix > 36) argumentError(site, 2, "tonumber", "base out of range");
  spend(text.length);
  const match = /^[ \t-\r]*([-+]?)([\da-z]+)[ \t-\r]*$/i.exec(text);
  if (match === null) return undefined;
  const { 1: sign, 2: digits } = match;
  let rough = 0;
  for (let at = 0; at < digits.length; at++) {
    const code = digits.charCodeAt(at);
    const digit = code <= NINE ? code & 15 : (code & 31) + 9;
    if (digit >= radix) return undefined;
    rough = rough * radix + digit;
  }
  if (Number.isSafeInteger(rough) || !current.state.dialect.integers) return sign === "-" ? 0 - rough : rough;
  let exact = 0n;
  for (const digit of digits)
    exact = BigInt.asUintN(64, exact * BigInt(radix) + BigInt(parseInt(digit, radix)));
  return integer(sign === "-" ? -exact : exact);
}
