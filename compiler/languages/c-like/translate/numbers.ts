/** C's operators on 32-bit numbers, in plain JavaScript. runtime/languages/c-like/numbers.ts has them as functions. */
import type { Expression as JavaScript } from "estree";
import * as js from "../../../estree/builders.js";
import type { InlineTools } from "../../../tree.js";

export function isNumber(value: JavaScript): JavaScript {
  return js.hasType(value, "number");
}

/** The guards, to be joined by `&&`, that `value` is a signed 32-bit integer. */
export function intGuards(value: JavaScript): JavaScript[] {
  return [isNumber(value), js.binary(wrapped(value), "===", value)];
}

export function wrapped(code: JavaScript): JavaScript {
  return js.binary(code, "|", js.literal(0));
}

/** To single precision. */
export function rounded(code: JavaScript, tools: InlineTools): JavaScript {
  return js.call(tools.builtin("fround"), [code]);
}

/** One of `+ - * / % & | ^ << >>` on two ints. A zero divisor gives 0. */
export function onInts(
  operator: string,
  left: JavaScript,
  right: JavaScript,
  tools: InlineTools,
): JavaScript {
  if (operator === "*") return js.call(tools.builtin("imul"), [left, right]);
  const code = js.binary(left, operator as "+", right);
  return "+-/%".includes(operator) ? wrapped(code) : code;
}

/** One of `== != < <= > >=` on two plain numbers, giving `true` or `false`. */
export function comparison(operator: string, left: JavaScript, right: JavaScript): JavaScript {
  return js.binary(left, (operator === "==" || operator === "!=" ? operator + "=" : operator) as "<", right);
}
