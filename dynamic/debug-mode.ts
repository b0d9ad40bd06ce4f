import { addFrames } from "../compiler/debug/frames/add-frames.js";
import type { Library } from "../runtime/core/model/state.js";
import { debugModeLibrary } from "../runtime/debug/frames/mode.js";
import { loading } from "./loading.js";

/** The debug mode for a chunk that may compile more code, which then is in that mode too. */
export const debugLoadLibrary: Library = {
  open(state) {
    state.open(debugModeLibrary);
    state.slot(loading).addFrames = addFrames;
  },
};
