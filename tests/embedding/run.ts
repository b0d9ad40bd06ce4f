import { compileChunk } from "moonlift";
import { createState, type LuaError, type StateOptions } from "moonlift/runtime";

export function chunk(source: string, options: Parameters<typeof compileChunk>[1] = {}) {
  return compileChunk(source, { name: "test.lua", ...options });
}

/** Runs `source` in a new state, and gives its first result. */
export function run(source: string, globals: object = {}, options: StateOptions = {}) {
  return createState({ globals, ...options }).run(chunk(source, { metered: "limits" in options }));
}

export function runAsync(source: string, globals: object = {}, options: StateOptions = {}) {
  return createState({ globals, ...options }).runAsync(chunk(source, { metered: "limits" in options }));
}

export function errorOf(body: () => unknown) {
  try {
    body();
  } catch (error) {
    return error as LuaError;
  }
  throw new Error("Nothing was thrown");
}
