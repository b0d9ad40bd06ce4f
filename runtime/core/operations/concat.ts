import { callMetamethod } from "../calls/calls.js";
import { metamethod } from "../tables/metatables.js";
import { allocate, chargeIfLong } from "../model/meter.js";
import { numberToString } from "../numbers/number-format.js";
import type { Site } from "../model/sites.js";
import { after } from "../model/suspension.js";
import { typeError } from "../calls/type-errors.js";
import { isNumber, SUSPENDED, type Result, type Value } from "../model/values.js";

/** A string as it is, or a number's text. */
export function coerceToString(value: Value): string | undefined {
  if (typeof value === "string") return value;
  return isNumber(value) ? numberToString(value) : undefined;
}

/** `a .. b .. c`, which associates to the right. */
export function concat(site: Site, ...operands: Value[]): Result {
  return concatBefore(site, operands, operands.length - 2, operands[operands.length - 1]);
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
