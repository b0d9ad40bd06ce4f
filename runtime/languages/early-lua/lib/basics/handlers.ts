/** The standard error handlers. They say nothing of an error that leaves the state, since its catcher will. */
import { current } from "../../../../core/model/current.js";
import { NATIVE } from "../../../../core/model/sites.js";
import type { LuaFunction, Result, Value } from "../../../../core/model/values.js";
import { rawGet, rawSetString } from "../../../../core/tables/table.js";
import { standardStreams } from "../../../../lib/streams.js";
import type { Machine } from "../../model/machine.js";
import { isLeavingState, reporting } from "../../operations/errors.js";
import type { Call } from "../framework/arguments.js";
import { libraryFunction } from "../framework/library.js";
import { traceback } from "../debug/traceback.js";

function writeError(text: string): void {
  if (!isLeavingState()) current.state.slot(standardStreams).errorOutput(text);
}

export const alert: LuaFunction = /* @__PURE__ */ libraryFunction("_ALERT", (call) => {
  writeError(call.string(1));
  return call.give();
});

function describe(call: Call): string {
  const opening = call.choose({ "2.2": "lua: ", "3.2": "lua error: ", "4.0": "error: " });
  const site = reporting.depth > 0 ? reporting.site : call.site;
  return `${opening}${call.machine.toText(call.at(1)) ?? "(no message)"}\n${traceback(call.machine, site)}`;
}

export function printError(call: Call): Result {
  const { traits, state } = call.machine;
  const target = traits.handlerGlobal ? rawGet(state.globals, "_ALERT") : alert;
  if (typeof target === "function" && !(target === alert && isLeavingState())) target(NATIVE, describe(call));
  return call.give();
}

export const standardHandler: LuaFunction = /* @__PURE__ */ libraryFunction("_ERRORMESSAGE", printError);

/** Gives the handler that there was. */
export function swapHandler(machine: Machine, handler: Value): Value {
  const { traits, state } = machine;
  const old = traits.handlerGlobal ? rawGet(state.globals, traits.handlerGlobal) : machine.errorMethod;
  if (traits.handlerGlobal) rawSetString(state.globals, traits.handlerGlobal, handler);
  else machine.errorMethod = handler;
  return old;
}
