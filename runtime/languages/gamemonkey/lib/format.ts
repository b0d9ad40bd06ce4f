import { allocate, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { formatSingle } from "../text.js";
import { floatAt, intAt, stringAt } from "./parameters.js";

/** A directive is one letter, of either case: there are no widths or flags. Negative ints widen to 64 bits. */
function convert(site: Site, letter: string, value: Value, position: number): string {
  if (letter === "s") return typeof value === "string" ? value : "";
  if (letter === "e" || letter === "f" || letter === "g")
    return formatSingle(letter, floatAt(site, value, position));
  const int = intAt(site, value, position);
  if (letter === "c") return int & 0xff ? String.fromCharCode(int & 0xff) : "";
  return letter === "d" || letter === "b"
    ? String(int)
    : BigInt.asUintN(64, BigInt(int)).toString(letter === "x" ? 16 : 10);
}

/** An empty template gives null. */
export function format(site: Site, template: Value, ...values: Value[]): Value {
  let position = 0;
  const source = stringAt(site, template, 0);
  spend(source.length >> 2);
  allocate(source.length);
  const text = source.replace(/%([^]?)/g, (_, letter: string) => {
    if (!/[bcdefgsux]/i.test(letter)) return letter === "%" ? letter : "";
    const piece = convert(site, letter.toLowerCase(), values[position], ++position);
    allocate(piece.length);
    return piece;
  });
  return source === "" ? undefined : text;
}
