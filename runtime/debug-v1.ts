/** What code that was compiled with `debug` imports. Stored modules depend on it: add, but never change or remove. */

export { debugModeLibrary } from "./debug/frames/mode.js";
