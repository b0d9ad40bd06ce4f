import type { Directive } from "../../lib/string/format/directives.js";
import { formatFloat } from "../../lib/string/format/numbers.js";

/** C's `%<flags>.<precision><conversion>`, where -1 stands for no precision. Padding is left to the caller. */
export function directiveOf(conversion: string, flags: string, precision: number): Directive {
  const isSigned = !"ouxX".includes(conversion);
  return {
    before: "",
    source: "",
    conversion,
    isValid: true,
    padsRight: false,
    padsWithZeros: false,
    isAlternate: flags.includes("#") && !"diu".includes(conversion),
    plus: (isSigned && ["+", " "].find((flag) => flags.includes(flag))) || "",
    width: 0,
    precision,
  };
}

export function printFloat(conversion: string, value: number, precision: number, flags = ""): string {
  return formatFloat(directiveOf(conversion, flags, precision), value);
}
