/**
 * Compiled code keeps its globals in the machine's `environment`, at full speed. Methods for nil are then its
 * metamethods. Once a method depends on the value that a global holds, or the script has the globals as a table,
 * they move to a table of their own, and the empty environment passes each access on.
 */
import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { newTable } from "../../../core/model/new-table.js";
import type { Result, Table, Value } from "../../../core/model/values.js";
import { rawEntries } from "../../../core/tables/entries.js";
import { linkMetatable, metatableOf } from "../../../core/tables/metatables.js";
import { rawGet, rawSet, recordOf } from "../../../core/tables/table.js";
import { type Machine, runningMachine, type Tag } from "../model/machine.js";

export function getGlobal(site: Site, _environment: Value, name: Value): Result {
  const machine = runningMachine();
  const value = rawGet(machine.state.globals, name);
  const method = machine.tagOf(value).methods.getglobal;
  return method === undefined ? value : method(site, name, value);
}

export function setGlobal(site: Site, _environment: Value, name: Value, value: Value): Result {
  const machine = runningMachine();
  const { globals } = machine.state;
  const old = rawGet(globals, name);
  const method = machine.tagOf(old).methods.setglobal;
  return method === undefined ? void rawSet(globals, name, value) : method(site, name, old, value);
}

/** The globals as a table that the script may keep. */
export function separateGlobals(machine: Machine): Table {
  const { state, environment } = machine;
  if (state.globals !== environment) return state.globals;
  const globals = (state.globals = newTable());
  for (const [name, value] of rawEntries(environment)) {
    rawSet(globals, name, value);
    rawSet(environment, name, undefined);
  }
  refreshGlobals(machine);
  return globals;
}

/** After a change to the methods for globals, to the table of globals, or to its tag. */
export function refreshGlobals(machine: Machine): void {
  const { state, environment, tags, nil } = machine;
  spend(tags.length);
  const hasMethods = ({ methods }: Tag): boolean => (methods.getglobal ?? methods.setglobal) !== undefined;
  if (state.globals === environment && tags.some((tag) => tag !== nil && hasMethods(tag))) {
    return void separateGlobals(machine);
  }
  const plain = state.globals === environment ? undefined : state.globals;
  const isTagged = plain !== undefined && metatableOf(plain) !== undefined;
  const metamethods = {
    __index: isTagged || tags.some(({ methods }) => methods.getglobal) ? getGlobal : plain,
    __newindex: tags.some(({ methods }) => methods.setglobal) ? setGlobal : plain,
  };
  linkMetatable(environment, recordOf(metamethods));
}
