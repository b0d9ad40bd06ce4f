import type { Site } from "../../../core/model/sites.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { truncate } from "../../c-like/numbers.js";
import { joinable } from "../text.js";
import { FLOAT, INT, numberOf, single, singleOf, typeIdOf } from "../values.js";
import { stringAt } from "./parameters.js";

function toInt(site: Site, self: Value): Value {
  const type = typeIdOf(self);
  if (type === INT) return numberOf(self);
  if (type === FLOAT) return truncate(singleOf(self));
  const digits = /^[\t-\r ]*([+-]?\d{1,19})/.exec(stringAt(site, self, "this"))?.[1] ?? "0";
  return Number(BigInt.asIntN(32, BigInt(digits)));
}

function toFloat(site: Site, self: Value): Value {
  const type = typeIdOf(self);
  if (type === INT || type === FLOAT) return single(numberOf(self));
  const [, sign, rest] = /^[\t-\r ]*([+-]?)([^]*)/.exec(stringAt(site, self, "this"))!;
  const size = magnitude(rest);
  if (size === undefined) return single(0);
  return single(sign === "-" ? -size : size);
}

/** The number that `text` begins with, as C reads it. */
function magnitude(text: string): number | undefined {
  if (/^(?:inf|nan)/i.test(text)) return /^i/i.test(text) ? Infinity : NaN;
  if (/^0x[\da-f]/i.test(text)) return parseInt(text, 16);
  return /^\.?\d/.test(text) ? parseFloat(text) : undefined;
}

function toString(site: Site, self: Value): Value {
  const type = typeIdOf(self);
  return type === INT || type === FLOAT ? joinable(self) : stringAt(site, self, "this");
}

/** The methods of ints, floats and strings alike. */
export function conversionMethods(): Record<string, LuaFunction> {
  return { Int: toInt, Float: toFloat, String: toString };
}
