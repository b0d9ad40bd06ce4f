import { type Dialect, lua54 } from "../../core/model/dialects.js";
import type { Value } from "../../core/model/values.js";

/** One that fits 32 bits is a Long, and any other a Double. */
function fromHost(value: number | bigint): Value {
  return Number(value) + 0;
}

/** Lua 5.4's representation of values, with TOOL's ways at the border with JavaScript. */
export const tool: Dialect = /* @__PURE__ */ (() => ({
  ...lua54,
  name: "tool",
  stringMethods: false,
  conversion: { firstIndex: 0, number: fromHost },
}))();
