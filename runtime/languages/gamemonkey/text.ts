import { formatGeneral } from "../../core/numbers/number-format.js";
import { NATIVE } from "../../core/model/sites.js";
import { metamethod } from "../../core/tables/metatables.js";
import type { Value } from "../../core/model/values.js";
import { addressOf } from "../../lib/base/tostring.js";
import { printFloat } from "../c-like/format.js";
import { isInt } from "../c-like/numbers.js";
import {
  FLOAT,
  FUNCTION,
  INT,
  LibraryValue,
  NULL,
  numberOf,
  singleOf,
  typeIdOf,
  typeNameOf,
} from "./values.js";

/** C's `%<conversion>`, or with `digits`, `%#.<digits><conversion>`. */
export function formatSingle(conversion: string, value: number, digits?: number): string {
  return printFloat(conversion, value, digits ?? 6, digits === undefined ? "" : "#");
}

/** Null, a number or a string, as `+` joins it to a string. */
export function joinable(value: Value): string {
  if (typeof value === "string") return value;
  if (isInt(value)) return "" + value;
  const type = typeIdOf(value);
  if (type === FLOAT) return formatSingle("f", singleOf(value));
  return type === INT ? String(numberOf(value)) : "null";
}

/** Any value, as `print` writes it. */
export function printable(value: Value): string {
  const type = typeIdOf(value);
  if (type === FLOAT) return formatGeneral(singleOf(value), 6);
  if (type === NULL || type === INT || typeof value === "string") return joinable(value);
  if (type === FUNCTION) return "__unknown";
  if (value instanceof LibraryValue && value.toText) return value.toText();
  const describe = value instanceof LibraryValue ? undefined : metamethod(value, "$__tostring");
  const text = typeof describe === "function" ? describe(NATIVE, value) : undefined;
  return typeof text === "string" ? text : `${typeNameOf(value)}:${addressOf(value as object)}`;
}
