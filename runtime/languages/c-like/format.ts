import { formatFloat } from "../../lib/string/format/numbers.js";

/** C's `%.<precision><conversion>`, or if `isAlternate`, with `#`. */
export function printFloat(
  conversion: string,
  value: number,
  precision: number,
  isAlternate = false,
): string {
  const layout = {
    width: 0,
    padsRight: false,
    padsWithZeros: false,
    plus: "",
    before: "",
    source: "",
    isValid: true,
  };
  return formatFloat({ ...layout, conversion, precision, isAlternate }, value);
}
