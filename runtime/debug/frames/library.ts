/** The functions of Lua's debug library that need frames. */
import { protectedCall } from "../../core/calls/protection.js";
import { allValues, noResults, results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { newTable } from "../../core/model/new-table.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Result, Table, Value, Values } from "../../core/model/values.js";
import {
  argumentError,
  checkAny,
  checkFunction,
  checkIndex,
  checkString,
  libraryError,
} from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { rawGet, rawSet, recordOf } from "../../core/tables/table.js";
import { attachMetatable } from "../../lib/base/setmetatable.js";
import { withCoroutine } from "../../lib/debug/getinfo.js";
import { registry } from "../../lib/debug/library.js";
import { openFiles } from "../../lib/io/open-files.js";
import { standardStreams } from "../../lib/streams.js";
import { coroutineStack } from "../../lib/stack/traceback.js";
import type { Reflected } from "../reflection/closures.js";
import { threadOf } from "./frame.js";
import { ScriptHook, setHook } from "./hooks.js";
import type { FrameLevel } from "./levels.js";
import { localAt, type Variable } from "./locals.js";

/** Lua keeps the hooks in its registry, by their coroutines. */
function hookTable(state: State): Table {
  const table = newTable();
  attachMetatable(table, recordOf({ __mode: "k" }));
  rawSet(state.slot(registry), "_HOOKKEY", table);
  return table;
}

export function sethook(site: Site, ...values: Value[]): Result {
  const { coroutine, rest, shift } = withCoroutine(values);
  let hook: ScriptHook | undefined;
  if (rest[0] !== undefined) {
    const given = checkString(site, rest[1], shift + 2, "debug.sethook", arguments.length);
    const callback = checkFunction(site, rest[0], shift + 1, "debug.sethook");
    const count = Math.max(checkIndex(site, rest[2] ?? 0, shift + 3, "debug.sethook"), 0);
    const mask = [..."crl"].filter((letter) => given.includes(letter)).join("");
    if (mask !== "" || count > 0) hook = new ScriptHook(callback, mask, count);
  }
  rawSet(current.state.slot(hookTable), coroutine, hook?.callback);
  setHook(threadOf(coroutine), hook);
  return noResults(site);
}

export function gethook(site: Site, ...values: Value[]): Result {
  const hook = threadOf(withCoroutine(values).coroutine).installed;
  return hook instanceof ScriptHook ? results(site, [hook.callback, hook.mask, hook.count]) : undefined;
}

function variableAt(site: Site, values: Value[], name: string): Variable | undefined {
  const { coroutine, rest, shift } = withCoroutine(values);
  const index = checkIndex(site, rest[1], shift + 2, name, values.length + 1);
  const depth = checkIndex(site, rest[0], shift + 1, name);
  const level: FrameLevel | undefined = coroutineStack(site, coroutine, depth).levels[depth];
  if (level === undefined) argumentError(site, shift + 1, name, "level out of range");
  return level.frame && localAt(level.frame, index);
}

export function getlocal(site: Site, ...values: Value[]): Result {
  const { rest, shift } = withCoroutine(values);
  if (typeof rest[0] === "function") {
    const index = checkIndex(site, rest[1], shift + 2, "debug.getlocal", arguments.length);
    const outline = (rest[0] as Reflected).outline?.frame;
    return outline && index <= outline.parameters ? outline.locals[index - 1]?.[0] : undefined;
  }
  const variable = variableAt(site, values, "debug.getlocal");
  return variable && results(site, [variable.name, variable.get()]);
}

export function setlocal(site: Site, ...values: Value[]): Result {
  const { rest, shift } = withCoroutine(values);
  const variable = variableAt(site, values, "debug.setlocal");
  checkAny(site, shift + 3, "debug.setlocal", arguments.length);
  variable?.set(rest[2]);
  return variable?.name;
}

/** Runs lines from the standard input until one is `cont`. */
export function debug(site: Site): Result {
  const { state } = current;
  const load = rawGet(state.globals, state.dialect.functionEnvironments ? "loadstring" : "load");
  if (typeof load !== "function") libraryError(site, "debug.debug needs the global 'load'");
  const streams = state.slot(standardStreams);
  const attempt = (callee: Value, ...given: Value[]): readonly Value[] =>
    allValues(protectedCall(NATIVE | WANTS_ALL, null, callee, given) as Values);
  for (;;) {
    streams.errorOutput("lua_debug> ");
    const line = state.slot(openFiles).standard.stdin.payload.readLine(false);
    if (line === undefined || line === "cont") return noResults(site);
    const [, chunk, refusal] = attempt(load as LuaFunction, line, "=(debug command)");
    const [succeeded, error] = chunk ? attempt(chunk) : [false, refusal];
    if (!succeeded) streams.errorOutput(`${coerceToString(error) ?? "(error object is not a string)"}\n`);
  }
}
