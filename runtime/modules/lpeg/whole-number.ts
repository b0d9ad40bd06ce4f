import { current } from "../../core/model/current.js";
import type { LuaNumber } from "../../core/model/values.js";
import { toDouble } from "../../core/numbers/numbers.js";

/** As C code reads a number for an integer. A dialect without integers drops a fraction, and any other gives nothing. */
export function wholeNumber(value: LuaNumber): number | undefined {
  const number = current.state.dialect.integers ? toDouble(value) : Math.trunc(toDouble(value));
  return Number.isInteger(number) ? number + 0 : undefined;
}
