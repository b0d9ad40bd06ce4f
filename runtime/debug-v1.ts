/** What code that was compiled with `debug` imports. Stored modules depend on it: add, but never change or remove. */

export { debugModeLibrary } from "./debug/frames/mode.js";

export { SharedCell } from "./debug/readable/formatter.js";
export {
  call,
  callAll,
  defineFunction,
  defineMain,
  method,
  received,
  tailCall,
} from "./debug/readable/functions.js";
export { close, range, toClose, turns } from "./debug/readable/scopes.js";
export { shareVariables, suspendable, table } from "./debug/readable/values.js";
