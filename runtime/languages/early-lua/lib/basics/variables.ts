/** The functions that reach a global by a computed name. */
import { innerSite } from "../../../../core/calls/calls.js";
import { withValue } from "../../../../core/calls/results.js";
import { start } from "../../../../core/model/suspension.js";
import type { Result, Value } from "../../../../core/model/values.js";
import { rawGet, rawSetString } from "../../../../core/tables/table.js";
import { entriesOf, visitAll } from "../../../../lib/dialects/visiting.js";
import { getGlobal, refreshGlobals, separateGlobals, setGlobal } from "../../operations/globals.js";
import type { Call } from "../framework/arguments.js";
import { Part } from "../framework/library.js";
import { checkCount, nextEntry } from "../tables/lists.js";

function nameOf(call: Call): string {
  const isTerse = call.machine.isBefore("3.0");
  const isName = call.machine.traits.readsArguments
    ? call.machine.toText(call.at(1)) !== undefined
    : typeof call.at(1) === "string";
  if (isTerse && !isName) call.fail(`incorrect argument to function \`${call.name}'`);
  return call.string(1);
}

function setglobal(call: Call): Result {
  const { site } = call;
  const givesValue = call.choose({ "2.2": false, "2.4": true, "4.0": false });
  const [name, value] = [nameOf(call), call.any(2)];
  return withValue(site, setGlobal(innerSite(site), undefined, name, value), () =>
    givesValue ? value : call.give(),
  );
}

function globals(call: Call): Result {
  const { machine } = call;
  const old = separateGlobals(machine);
  if (call.has(1)) {
    machine.state.globals = call.table(1);
    refreshGlobals(machine);
  }
  return old;
}

function rawsetglobal(call: Call): Value {
  rawSetString(call.machine.state.globals, call.string(1), call.any(2));
  return call.at(2);
}

function nextvar(call: Call): Result {
  if (call.machine.isBefore("3.0")) checkCount(call, 1);
  return nextEntry(call, call.machine.state.globals, call.any(1) === undefined ? undefined : nameOf(call));
}

function deprecated(call: Call): never {
  call.fail(`function \`${call.name}' is deprecated`);
}

export const variableFunctions = /* @__PURE__ */ new Part({
  foreachvar: {
    "3.1": (call) =>
      start(
        call.site,
        visitAll(innerSite(call.site), call.site, entriesOf(call.machine.state.globals), call.function(1)),
      ),
    "4.0": deprecated,
  },
  getglobal: { "2.2": (call) => getGlobal(innerSite(call.site), undefined, nameOf(call)) },
  globals: { "4.0": globals },
  nextvar: { "2.2": nextvar, "4.0": deprecated },
  rawgetglobal: {
    "3.0": (call) => rawGet(call.machine.state.globals, call.string(1)),
    "4.0": deprecated,
  },
  rawsetglobal: { "3.0": rawsetglobal, "4.0": deprecated },
  setglobal: { "2.2": setglobal },
});
