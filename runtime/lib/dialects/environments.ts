import {
  argumentError,
  checkAny,
  checkIndex,
  checkTable,
  libraryError,
} from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { noResults } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { rawGet } from "../../core/tables/table.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";
import { functionAtLevel } from "./levels.js";

const UNCHANGEABLE = "'setfenv' cannot change environment of given object";

/** Nothing for level 0, which is the running thread. */
function checkSubject(site: Site, subject: Value, name: string, given: number): LuaFunction | undefined {
  if (typeof subject === "function") return subject;
  const level = checkIndex(site, subject, 1, name, given);
  if (level < 0) argumentError(site, 1, name, "level must be non-negative");
  return level === 0
    ? undefined
    : (functionAtLevel(site, level) ?? argumentError(site, 1, name, "invalid level"));
}

export function getfenv(site: Site, subject: Value = 1): Value {
  return checkSubject(site, subject, "getfenv", 2)?.env ?? current.state.globals;
}

export function setfenv(site: Site, subject?: Value, environment?: Value): Result {
  const table = checkTable(site, environment, 2, "setfenv", arguments.length);
  const target = checkSubject(site, subject, "setfenv", arguments.length);
  if (target === undefined) {
    setOtherEnvironment(current.coroutine, table);
    return noResults(site);
  }
  if (target.env === undefined) libraryError(site, UNCHANGEABLE);
  target.env = table;
  return target;
}

/** The environments of threads and userdata. From the first on, the state's globals are the running thread's. */
function otherEnvironments(state: State): WeakMap<object, Table> {
  const environments = new WeakMap<object, Table>();
  const { globals } = state;
  Object.defineProperty(state, "globals", { get: () => environments.get(current.coroutine) ?? globals });
  return environments;
}

function setOtherEnvironment(subject: object, table: Table): void {
  current.state.slot(otherEnvironments).set(subject, table);
}

/** For a function that makes a coroutine, which starts with the globals of its maker. */
export function passingGlobalsOn(standard: LuaFunction): LuaFunction {
  return (site, body) => {
    const { state } = current;
    const globals = state.globals;
    if (typeof body !== "function" || globals === rawGet(state.loaded, "_G")) return standard(site, body);
    return standard(site, (entry, ...values) => {
      if (!state.slot(otherEnvironments).has(current.coroutine))
        setOtherEnvironment(current.coroutine, globals);
      return body(entry, ...values);
    });
  };
}

function hasEnvironment(subject: Value): subject is Value & object {
  return typeof subject === "function" || (typeof subject === "object" && !("hash" in subject));
}

export function debugGetfenv(site: Site, subject?: Value): Value {
  checkAny(site, 1, "debug.getfenv", arguments.length);
  if (!hasEnvironment(subject)) return undefined;
  const { state } = current;
  return (subject as LuaFunction).env ?? state.slot(otherEnvironments).get(subject) ?? state.globals;
}

export function debugSetfenv(site: Site, subject?: Value, environment?: Value): Value {
  const table = checkTable(site, environment, 2, "debug.setfenv", arguments.length);
  if (!hasEnvironment(subject)) libraryError(site, UNCHANGEABLE);
  if (typeof subject === "function" && subject.env !== undefined) subject.env = table;
  else setOtherEnvironment(subject, table);
  return subject;
}
