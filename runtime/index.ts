/** `moonlift/runtime`: running compiled scripts from JavaScript. See docs/embedding.md. */

export type { Chunk } from "./core/chunks/chunk.js";
export { allResults, asAsync } from "./host/border/call-styles.js";
export type { Limits } from "./host/guards/limits.js";
export { LuaError } from "./host/border/lua-error.js";
export type { Given } from "./host/border/marked.js";
export { asTable, multiple, NULL, readOnly } from "./host/border/markers.js";
export { defineOperators, type Operators } from "./host/border/operators.js";
export type { StateOptions } from "./host/states/options.js";
export { toBytes, toPlain } from "./host/border/plain.js";
export type { Scheduler } from "./host/states/scheduler.js";
export { createState, defaultState, type LuaState } from "./host/states/state.js";
