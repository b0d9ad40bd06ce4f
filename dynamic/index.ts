/** `moonlift/load`: what a chunk that compiles code at run time imports. It brings the compiler with it. */
import type { Library } from "../runtime/core/model/state.js";
import { createDoStringLibrary } from "./do-string.js";
import { createExecLibrary } from "./exec.js";
import { createEarlyLoadLibrary } from "./early-dostring.js";
import { createLua50LoadLibrary } from "./lua50-library.js";
import { createLoadLibrary } from "./library.js";
import { translate } from "./translate.js";

export { debugLoadLibrary } from "./debug-mode.js";

export const loadLibrary: Library = /* @__PURE__ */ createLoadLibrary(translate);
export const doStringLibrary: Library = /* @__PURE__ */ createDoStringLibrary(translate);
export const execLibrary: Library = /* @__PURE__ */ createExecLibrary(translate);
export const earlyLoadLibrary: Library = /* @__PURE__ */ createEarlyLoadLibrary(translate);
export const lua50LoadLibrary: Library = /* @__PURE__ */ createLua50LoadLibrary(translate);
