import { Float, type Value } from "../model/values.js";
import { isSafeInteger } from "../numbers/numbers.js";

/**
 * V8 stores a double in place only in a property that has never held anything else. So a class of tables may keep
 * a field `x` as two properties, behind accessors named `$x`: `x$raw` has its value as a double, or NaN, and `x$kind`
 * says which kind of number that is, or holds any other value. Only code that wants the speed has to know.
 */

const INTEGER_KIND = 0;
export const FLOAT_KIND = 1;
const KIND = "$kind";

export function rawProperty(key: string): string {
  return key + "$raw";
}

export function kindProperty(key: string): string {
  return key + KIND;
}

export function kindOf(value: Value): Value {
  if (typeof value === "number") return isSafeInteger(value) ? INTEGER_KIND : FLOAT_KIND;
  return value instanceof Float ? FLOAT_KIND : value;
}

export function rawValue(kind: Value, double: number): Value {
  if (typeof kind !== "number") return kind;
  return kind === FLOAT_KIND && isSafeInteger(double) ? new Float(double) : double;
}

/** The names of a table's properties, with the two of each raw field replaced by that field. */
export function withRawFields(names: string[]): string[] {
  const fields = names.map((name) =>
    name[0] !== "$" && name.endsWith(KIND) ? "$" + name.slice(0, -KIND.length) : name,
  );
  return [...new Set(fields)].filter((name) => name.lastIndexOf("$") <= 0 || name[0] === "$");
}
