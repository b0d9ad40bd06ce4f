import { callMetamethod } from "../calls/calls.js";
import { typeError } from "../calls/type-errors.js";
import { allocate, chargeIfLong, meter } from "../model/meter.js";
import type { Site } from "../model/sites.js";
import { after } from "../model/suspension.js";
import { isNumber, SUSPENDED, type Result, type Value } from "../model/values.js";
import { numberToString } from "../numbers/number-format.js";
import { metamethod } from "../tables/metatables.js";

/** A string as it is, or a number's text. */
export function coerceToString(value: Value): string | undefined {
  if (typeof value === "string") return value;
  return isNumber(value) ? numberToString(value) : undefined;
}

/** `a .. b .. c`, which associates to the right. */
export function concat(site: Site, ...operands: Value[]): Result {
  let last = operands.length - 1;
  let tail = operands[last];
  if (typeof tail === "string" && !meter.limited)
    for (let left; last > 0 && typeof (left = operands[last - 1]) === "string"; last--) tail = left + tail;
  return last === 0 ? tail : concatBefore(site, operands, last - 1, tail);
}

function concatBefore(site: Site, operands: Value[], from: number, tail: Value): Result {
  for (let index = from; index >= 0; index--) {
    const left = operands[index];
    const first = coerceToString(left);
    const second = coerceToString(tail);
    if (first !== undefined && second !== undefined) {
      allocate(first.length + (index === from ? second.length : 0));
      tail = first + second;
      if (index === 0 && from > 0) chargeIfLong(tail);
      continue;
    }
    const handler = metamethod(left, "$__concat") ?? metamethod(tail, "$__concat");
    if (handler === undefined) {
      if (first === undefined) typeError(site, "concatenate", left, index);
      typeError(site, "concatenate", tail, index + 1);
    }
    const result = callMetamethod(site, "$__concat", handler, left, tail);
    if (result === SUSPENDED) return resumeConcat(site, operands, index - 1);
    tail = result as Value;
  }
  return tail;
}

function resumeConcat(site: Site, operands: Value[], from: number): Result {
  return after(site, (tail) => concatBefore(site, operands, from, tail as Value));
}
