/** `moonlift/runtime`: running compiled scripts from JavaScript. See docs/embedding.md. */

export type { Chunk } from "./core/chunk.js";
export { allResults, asAsync } from "./host/call-styles.js";
export type { Limits } from "./host/limits.js";
export { LuaError } from "./host/lua-error.js";
export { asTable, multiple, NULL, readOnly } from "./host/markers.js";
export { defineOperators, type Operators } from "./host/operators.js";
export type { StateOptions } from "./host/options.js";
export { toBytes, toPlain } from "./host/plain.js";
export type { Scheduler } from "./host/scheduler.js";
export { createState, defaultState, type LuaState } from "./host/state.js";
