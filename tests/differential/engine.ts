// Runs driver.lua under Moonlift, in the tests' own process.
import { runInNewContext } from "node:vm";
import { Interpreter } from "../../cli/worker/interpreter.js";
import { languageNamed } from "../../compiler/driver/languages.js";
import { translate } from "../../dynamic/translate.js";
import { current } from "../../runtime/core/model/current.js";
import { enter } from "../../runtime/core/calls/entry.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import type { LuaFunction } from "../../runtime/core/model/values.js";
import { applyLimits } from "../../runtime/host/guards/limits.js";

export interface Target {
  lua: string;
  optimize: "speed" | "size" | "off";
  metered?: boolean;
}

/** What each program prints. After a hang or a crash, the list ends with that program. */
export function observeAll(driver: string, target: Target, sources: string[], timeout: number) {
  const { lua, optimize, metered = false } = target;
  const options = { lua, optimize, metered, path: [], include: [] };
  const interpreter = new Interpreter(options, languageNamed("lua"), translate);
  const { state } = interpreter;
  if (metered) applyLimits(state, { steps: 1e12, memory: 1e12 });
  // Otherwise only the first programs would meet a process in which no metamethod has been seen.
  const forgetMetamethods = () => void (current.indexMask = current.operatorMask = 0);
  const main = interpreter.loadFile(driver, "driver.lua") as LuaFunction;
  const observe = enter(state, () => main(NATIVE, forgetMetamethods)) as LuaFunction;
  const outputs: string[] = [];
  const runAll = () => {
    for (const source of sources) outputs.push(enter(state, () => observe(NATIVE, source)) as string);
  };
  try {
    runInNewContext("runAll()", { runAll }, { timeout });
  } catch (caught) {
    outputs.push(String((caught as Error).stack ?? caught));
  }
  return outputs;
}
