import { type Dialect, lua54 } from "../../core/model/dialects.js";
import type { Value } from "../../core/model/values.js";
import { isInt } from "../c-like/numbers.js";
import { single } from "./values.js";

function fromHost(value: number | bigint): Value {
  const number = Number(value);
  return isInt(number) ? number | 0 : single(number);
}

/** Lua 5.4's representation of values, with GameMonkey's ways at the border with JavaScript. */
export const gameMonkeyDialect: Dialect = /* @__PURE__ */ (() => ({
  ...lua54,
  name: "gamemonkey",
  stringMethods: false,
  conversion: { firstIndex: 0, number: fromHost },
}))();
