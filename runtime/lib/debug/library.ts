import { noResults } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import type { Site } from "../../core/model/sites.js";
import type { Library, State } from "../../core/model/state.js";
import { isTable, typeName, Userdata, type Result, type Table, type Value } from "../../core/model/values.js";
import { argumentError, argumentTypeError, checkAny, checkIndex } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { exposedMetatable } from "../../core/tables/metatables.js";
import { rawSet, sequenceOf } from "../../core/tables/table.js";
import { attachMetatable, checkMetatable } from "../base/setmetatable.js";
import { installModule, modulePart } from "../install.js";
import { modules } from "../package/require.js";
import { coroutineStack, formatTraceback } from "../stack/traceback.js";
import { framed, needsDebugMode } from "./frame-library.js";
import { getinfo, withCoroutine } from "./getinfo.js";
import { getupvalue, LIGHT, setupvalue, upvalueid, upvaluejoin } from "./upvalues.js";

function traceback(site: Site, ...values: Value[]): Value {
  const { coroutine, rest, shift } = withCoroutine(values);
  const [message, level = Number(coroutine === current.coroutine)] = rest;
  const text = coerceToString(message);
  if (text === undefined && message !== undefined) return message;
  const first = checkIndex(site, level, shift + 2, "debug.traceback");
  const lines = formatTraceback(coroutineStack(site, coroutine), first);
  return text === undefined ? lines : `${text}\n${lines}`;
}

function getmetatable(site: Site, value?: Value): Value {
  checkAny(site, 1, "debug.getmetatable", arguments.length);
  return exposedMetatable(value);
}

function setmetatable(site: Site, value?: Value, metatable?: Value): Value {
  const meta = checkMetatable(site, metatable, "debug.setmetatable", arguments.length);
  if (isTable(value)) attachMetatable(value, meta);
  else if (value instanceof Userdata) value.meta = meta;
  else if (typeof value === "string") current.state.stringMeta = meta;
  else current.state.typeMetas[typeName(value)] = meta;
  return value;
}

/** The key of `state.slot`. */
export function registry(state: State): Table {
  const table = sequenceOf([state.main, state.globals]);
  rawSet(table, "_LOADED", state.loaded);
  rawSet(table, "_PRELOAD", state.slot(modules).preload);
  return table;
}

function getregistry(): Table {
  return current.state.slot(registry);
}

/** Clearing the hook is allowed, since there is none. */
function clearHook(site: Site, ...values: Value[]): Result {
  return withCoroutine(values).rest[0] === undefined
    ? noResults(site)
    : needsDebugMode(site, "debug.sethook");
}

/** For `gethook` and `getuservalue`: there is no hook, and no userdata has a user value. */
function absent(): Value {
  return undefined;
}

function setuservalue(site: Site, value?: Value): Value {
  if (!(value instanceof Userdata))
    argumentTypeError(site, value, 1, "debug.setuservalue", arguments.length, "userdata");
  if (value.payload === LIGHT)
    argumentError(site, 1, "debug.setuservalue", "userdata expected, got light userdata");
  checkAny(site, 2, "debug.setuservalue", arguments.length);
  return undefined;
}

/** As in Lua since 5.4.3, the limit is fixed. */
function setcstacklimit(site: Site, limit?: Value): number {
  checkIndex(site, limit, 1, "debug.setcstacklimit", arguments.length);
  return 200;
}

export const debugLibrary: Library = {
  open: (state) =>
    void installModule(state, "debug", {
      debug: framed("debug"),
      gethook: framed("gethook", absent),
      getlocal: framed("getlocal"),
      getmetatable,
      getregistry,
      getuservalue: absent,
      setcstacklimit,
      sethook: framed("sethook", clearHook),
      setlocal: framed("setlocal"),
      setmetatable,
      setuservalue,
      traceback,
    }),
};

export const debugInfoLibrary: Library = modulePart(debugLibrary, "debug", { getinfo });

export const debugUpvalueLibrary: Library = modulePart(debugLibrary, "debug", {
  getupvalue,
  setupvalue,
  upvalueid,
  upvaluejoin,
});
