import type { Js } from "../../estree/builders.js";
import type { Body } from "./body.js";
import * as js from "../../estree/builders.js";

/** JavaScript has no negative literals, and V8 would allocate a new BigInt for each negation. */
export function integerLiteral(body: Body, value: number | bigint): Js {
  if (typeof value === "number" || value >= 0n) return js.literal(value);
  return body.chunk.constant(`$integerMinus${-value}`, () => js.literal(value));
}

export function floatLiteral(body: Body, value: number): Js {
  if (!body.chunk.options.dialect.integers || !Number.isSafeInteger(value)) return js.literal(value);
  const spelling = (value < 0 || Object.is(value, -0) ? "Minus" : "") + Math.abs(value);
  return body.chunk.constant(`$float${spelling}`, () =>
    js.construct(body.chunk.helper("Float"), [js.literal(value)]),
  );
}
