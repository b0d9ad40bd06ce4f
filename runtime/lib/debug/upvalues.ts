import { argumentError, checkAny, checkFunction, checkIndex, libraryError } from "../../core/arguments.js";
import { current } from "../../core/current.js";
import { noResults, results } from "../../core/results.js";
import { functionInfo, NATIVE, type Site } from "../../core/sites.js";
import { Userdata, type LuaFunction, type Result, type Value } from "../../core/values.js";
import { isMain } from "./getinfo.js";

/** Captured variables are JavaScript's, which has no reflection. The one upvalue in reach is a chunk's `_ENV`. */

const identities = /* @__PURE__ */ new WeakMap<LuaFunction, Userdata>();

export function unavailable(site: Site, what: string): never {
  libraryError(site, `${what} is not available in Moonlift`);
}

/** The main function whose `_ENV` is asked for, or nothing if there is no such upvalue in reach. */
function chunkAt(site: Site, values: Value[], first: number, name: string): LuaFunction | undefined {
  const index = checkIndex(site, values[first], first + 1, name, values.length + 1);
  const callee = checkFunction(site, values[first - 1], first, name, values.length + 1);
  const info = functionInfo(callee);
  return index === 1 && info && isMain(info) && !current.state.dialect.functionEnvironments
    ? callee
    : undefined;
}

/** For a change that would otherwise be dropped in silence. */
function refuseExisting(site: Site, [callee, index]: Value[], name: string): void {
  const info = functionInfo(callee as LuaFunction);
  if (info && !isMain(info) && Number(index) >= 1 && Number(index) <= info.upvalues) {
    unavailable(site, `${name} on a function that is not a loaded chunk`);
  }
}

export function getupvalue(site: Site, ...values: Value[]): Result {
  const main = chunkAt(site, values, 1, "debug.getupvalue");
  return main ? results(site, ["_ENV", main.env]) : noResults(site);
}

export function setupvalue(site: Site, ...values: Value[]): Result {
  checkAny(site, 3, "debug.setupvalue", arguments.length);
  const main = chunkAt(site, values, 1, "debug.setupvalue");
  if (main === undefined) {
    refuseExisting(site, values, "debug.setupvalue");
    return noResults(site);
  }
  main.env = values[2];
  return "_ENV";
}

export function upvalueid(site: Site, ...values: Value[]): Result {
  const main = chunkAt(site, values, 1, "debug.upvalueid");
  if (main === undefined) return void refuseExisting(site, values, "debug.upvalueid");
  if (!identities.has(main)) identities.set(main, new Userdata(undefined, undefined));
  return identities.get(main);
}

/** The joined `_ENV` is a copy, which is all that the usual stand-in for `setfenv` needs. */
export function upvaluejoin(site: Site, ...values: Value[]): Result {
  const target = chunkAt(site, values, 1, "debug.upvaluejoin");
  const source = chunkAt(site, values, 3, "debug.upvaluejoin");
  if (target === undefined) {
    refuseExisting(site, values, "debug.upvaluejoin");
    argumentError(site, 2, "debug.upvaluejoin", "invalid upvalue index");
  }
  target.env = source ? source.env : soleUpvalue(site, values[2] as LuaFunction, values[3]);
  return noResults(site);
}

/** That stand-in joins with `function() return value end`, whose upvalue is learnt by calling it. */
function soleUpvalue(site: Site, callee: LuaFunction, index: Value): Value {
  const info = functionInfo(callee);
  if (index !== 1 || info?.upvalues !== 1 || info.parameters > 0)
    unavailable(site, "debug.upvaluejoin with this function");
  return callee(NATIVE) as Value;
}
