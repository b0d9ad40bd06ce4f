import type { Library } from "../../core/model/state.js";
import { dialectLibrary } from "./changes.js";
import { changes51 } from "./lua51.js";
import { changes52 } from "./lua52.js";
import { changes53 } from "./lua53.js";
import { changes55 } from "./lua55.js";

export const lua51Library: Library = /* @__PURE__ */ dialectLibrary(changes53, changes52, changes51);
export const lua52Library: Library = /* @__PURE__ */ dialectLibrary(changes53, changes52);
export const lua53Library: Library = /* @__PURE__ */ dialectLibrary(changes53);
export const lua55Library: Library = /* @__PURE__ */ dialectLibrary(changes55);
