import { current } from "../../../core/model/current.js";
import { NATIVE, placeOf } from "../../../core/model/sites.js";
import type { LuaFunction, Result, Value } from "../../../core/model/values.js";
import { rawGetString, rawSetString } from "../../../core/tables/table.js";
import { standardStreams } from "../../../lib/streams.js";
import { chunkLabel } from "../model/chunk-names.js";
import type { Machine } from "../model/machine.js";
import { isLeavingState, reporting } from "../operations/errors.js";
import type { Call } from "./arguments.js";
import { libraryFunction } from "./library.js";

/** The standard error handlers. They say nothing of an error that leaves the state, since its catcher will. */

function writeError(text: string): void {
  if (!isLeavingState()) current.state.slot(standardStreams).errorOutput(text);
}

export const alert: LuaFunction = /* @__PURE__ */ libraryFunction("_ALERT", (call) => {
  writeError(call.string(1));
  return call.give();
});

function describe(call: Call): string {
  const opening = call.choose({ "2.2": "lua: ", "3.2": "lua error: ", "4.0": "error: " });
  const heading = call.choose({
    "2.2": "Active Stack:\n\t",
    "3.2": "Active Stack:\n  ",
    "4.0": "stack traceback:\n   1:  ",
  });
  const place = placeOf(reporting.depth > 0 ? reporting.site : call.site);
  const where =
    place && `${heading}at line ${place.line} [${chunkLabel(call.machine.version, place.table.name, 60)}]\n`;
  return `${opening}${call.machine.toText(call.at(1)) ?? "(no message)"}\n${where ?? ""}`;
}

export function printError(call: Call): Result {
  const { traits, state } = call.machine;
  const target = traits.handlerGlobal ? rawGetString(state.globals, "_ALERT") : alert;
  if (typeof target === "function") target(NATIVE, describe(call));
  return call.give();
}

export const standardHandler: LuaFunction = /* @__PURE__ */ libraryFunction("_ERRORMESSAGE", printError);

/** Gives the handler that there was. */
export function swapHandler(own: Machine, handler: Value): Value {
  const { traits, state } = own;
  const old = traits.handlerGlobal ? rawGetString(state.globals, traits.handlerGlobal) : own.errorMethod;
  if (traits.handlerGlobal) rawSetString(state.globals, traits.handlerGlobal, handler);
  else own.errorMethod = handler;
  return old;
}
