import { type Dialect, lua54 } from "../../core/model/dialects.js";

/** TinScript's values cross the border by their declared types, so this serves only Lua code in its states. */
export const tinScriptDialect: Dialect = /* @__PURE__ */ (() => ({
  ...lua54,
  name: "tinscript",
  stringMethods: false,
  conversion: { firstIndex: 1, number: Number },
}))();
