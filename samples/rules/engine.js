import { compileChunk } from "moonlift";
import { createState, LuaError, readOnly } from "moonlift/runtime";
import { findCustomer } from "./shop.js";
import verdict from "./verdict.lua?chunk";

const limits = { steps: 1e6, ms: 2000, memory: 1e7 };

/** Throws a SyntaxError for a fault in the source. */
export function compileRule(name, source) {
  return { name, chunk: compileChunk(source, { name, metered: true }) };
}

/** Each run has a state of its own, so a rule can affect neither another rule nor a later order. */
export async function applyRule({ chunk }, order) {
  const state = createState({
    sandbox: true,
    limits,
    modules: { verdict },
    globals: { order: readOnly(order), findCustomer: async (id) => readOnly(await findCustomer(id)) },
  });
  try {
    const result = await state.runAsync(chunk);
    if (result === undefined || typeof result === "string") return result;
    return "failed: a rule must return a verdict or nothing";
  } catch (error) {
    if (error instanceof LuaError) return `failed: ${error.message}`;
    throw error;
  }
}
