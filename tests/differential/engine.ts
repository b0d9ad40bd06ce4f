// Runs driver.lua under Moonlift, in the tests' own process.
import { runInThisContext } from "node:vm";
import { Interpreter } from "../../cli/run/interpreter.js";
import { languageNamed } from "../../compiler/languages.js";
import { translate } from "../../dynamic/translate.js";
import { current } from "../../runtime/core/current.js";
import { enter } from "../../runtime/core/entry.js";
import { NATIVE } from "../../runtime/core/sites.js";
import type { LuaFunction } from "../../runtime/core/values.js";
import { applyLimits } from "../../runtime/host/limits.js";

export interface Target {
  lua: string;
  optimize: "speed" | "size" | "off";
  metered?: boolean;
}

const withTimeLimit = (action: () => string): string => {
  Reflect.set(globalThis, "timeLimited", action);
  return runInThisContext("timeLimited()", { timeout: 20_000 });
};

/** Gives a function from a program to what it prints. */
export function createEngine(driver: string, { lua, optimize, metered = false }: Target) {
  const options = { lua, optimize, metered, path: [], include: [] };
  const interpreter = new Interpreter(options, languageNamed("lua"), translate);
  const { state } = interpreter;
  if (metered) applyLimits(state, { steps: 1e12, memory: 1e12 });
  // Otherwise only the first programs would meet a process in which no metamethod has been seen.
  const forgetMetamethods = () => void (current.indexMask = current.operatorMask = 0);
  const main = interpreter.loadFile(driver, "driver.lua") as LuaFunction;
  const observe = enter(state, () => main(NATIVE, forgetMetamethods)) as LuaFunction;
  return (source: string) => withTimeLimit(() => enter(state, () => observe(NATIVE, source)) as string);
}
