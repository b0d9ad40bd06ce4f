/** `moonlift/load`: what a chunk that compiles code at run time imports. It brings the compiler with it. */
import type { Library } from "../runtime/core/model/state.js";
import { createDoStringLibrary } from "./do-string.js";
import { createExecLibrary } from "./exec.js";
import { createLoadLibrary } from "./library.js";
import { translate } from "./translate.js";

export { debugLoadLibrary } from "./debug-mode.js";

export const loadLibrary: Library = /* @__PURE__ */ createLoadLibrary(translate);
export const doStringLibrary: Library = /* @__PURE__ */ createDoStringLibrary(translate);
export const execLibrary: Library = /* @__PURE__ */ createExecLibrary(translate);
