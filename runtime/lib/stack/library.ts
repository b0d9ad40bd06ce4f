import type { Library } from "../../core/model/state.js";
import { exceptionPosition } from "./levels.js";
import { tracebackOf } from "./traceback.js";

/** Reading the stack for an error. A program of one chunk without functions has no stack to tell of. */
export const stackLibrary: Library = {
  open(state) {
    state.locate = exceptionPosition;
    state.trace = tracebackOf;
  },
};
