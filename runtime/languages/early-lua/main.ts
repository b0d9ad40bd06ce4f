import { Abort, errorValue, Raised, Uncaught } from "../../core/calls/errors.js";
import { current } from "../../core/model/current.js";
import type { LoadedChunk } from "../../core/model/definition.js";
import type { Dialect } from "../../core/model/dialects.js";
import { NATIVE } from "../../core/model/sites.js";
import type { Library, State } from "../../core/model/state.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { rawEntries } from "../../core/tables/entries.js";
import { rawSet } from "../../core/tables/table.js";
import { earlyDialect } from "./model/dialects.js";
import { basicFunctions } from "./lib/basics/base.js";
import { standardHandler } from "./lib/basics/handlers.js";
import { compiling } from "./lib/loading.js";
import { powerMethod } from "./lib/math.js";
import { Machine } from "./model/machine.js";
import { requireOwnState } from "./model/own-state.js";
import { traitsOf } from "./model/traits.js";
import { routeAccess } from "./operations/access.js";
import { reportForeign } from "./operations/errors.js";

function adaptMain(state: State, chunk: LoadedChunk, run: LuaFunction): LuaFunction {
  requireOwnState(state, chunk);
  const machine = state.language as Machine;
  const main: LuaFunction = (site) => {
    main.env = machine.environment;
    machine.isReported = false;
    try {
      return run(site);
    } catch (caught) {
      const isUnseen =
        current.handler === undefined && !(caught instanceof Abort || caught instanceof Raised);
      if (isUnseen && !(caught instanceof Uncaught && machine.isReported))
        reportForeign(NATIVE, errorValue(caught));
      throw caught;
    }
  };
  return main;
}

function dialectOf(version: string): Dialect {
  const { singles } = traitsOf(version);
  const scalar = (value: number | boolean): Value => {
    if (typeof value === "boolean") return value ? 1 : undefined;
    return singles ? Math.fround(value) : value;
  };
  return { ...earlyDialect(version)!, adaptMain, scalar };
}

export const lua22: Dialect = /* @__PURE__ */ dialectOf("2.2");
export const lua24: Dialect = /* @__PURE__ */ dialectOf("2.4");
export const lua25: Dialect = /* @__PURE__ */ dialectOf("2.5");
export const lua30: Dialect = /* @__PURE__ */ dialectOf("3.0");
export const lua31: Dialect = /* @__PURE__ */ dialectOf("3.1");
export const lua32: Dialect = /* @__PURE__ */ dialectOf("3.2");
export const lua40: Dialect = /* @__PURE__ */ dialectOf("4.0");

/** What every chunk opens first. In a state of another version it does nothing, and `adaptMain` then refuses. */
export const machineLibrary: Library = {
  open(state) {
    const { name } = state.dialect;
    if (name >= "5.0" || earlyDialect(name) === undefined) return;
    state.dialect = dialectOf(name);
    const machine = (state.language = new Machine(state));
    machine.errorMethod = standardHandler;
    machine.number.methods.pow = powerMethod(machine);
    for (const tag of machine.tags) routeAccess(tag);
    state.stringMeta = machine.string.ofOthers;
    const { nil, number, function: lua } = machine;
    Object.assign(state.typeMetas, { nil: nil.ofOthers, number: number.ofOthers, function: lua.ofOthers });
    // The host may have set these before the version was known.
    for (const [key, value] of rawEntries(state.globals)) {
      if (typeof value === "boolean" || typeof value === "number")
        rawSet(state.globals, key, state.dialect.scalar!(value));
    }
    basicFunctions.open(state);
  },
};

/** Has the code that a state compiles take `--[[ ]]` for a comment. */
export const blockCommentLibrary: Library = {
  open: (state) => void (state.slot(compiling).blockComments = true),
};
