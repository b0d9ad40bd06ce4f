import { argumentError, checkAny, checkFunction, checkIndex } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { noResults, results } from "../../core/calls/results.js";
import { functionInfo, NATIVE, type FunctionInfo, type Site } from "../../core/model/sites.js";
import { isTable, Userdata, type LuaFunction, type Result, type Value } from "../../core/model/values.js";
import { isMain } from "../stack/describe.js";
import { mainOf, unavailable } from "./functions.js";

/**
 * Captured variables are JavaScript's, which has no reflection. The one upvalue in reach is a chunk's `_ENV`,
 * which all its functions share: any of them can read it, and the main one can swap it.
 */

interface Upvalue {
  callee: LuaFunction;
  info: FunctionInfo;
  isEnvironment: boolean;
}

const identities = /* @__PURE__ */ new WeakMap<object, Userdata>();

/** Nothing if the function has no such upvalue. `first` is the position of the function among the arguments. */
function upvalueAt(site: Site, values: Value[], first: number, name: string): Upvalue | undefined {
  const index = checkIndex(site, values[first], first + 1, name, values.length + 1);
  const callee = checkFunction(site, values[first - 1], first, name, values.length + 1);
  const info = functionInfo(callee);
  if (info === undefined || current.state.dialect.functionEnvironments) return undefined;
  return index < 1 || index > info.upvalues
    ? undefined
    : { callee, info, isEnvironment: index === info.environment };
}

function holderOf({ callee, info }: Upvalue): LuaFunction | undefined {
  return "env" in callee ? callee : mainOf(info);
}

function environmentOf(upvalue: Upvalue): Value {
  const holder = holderOf(upvalue);
  return holder ? holder.env : current.state.globals;
}

/** A change that cannot be made is refused, unless it would change nothing. */
function change(site: Site, upvalue: Upvalue, value: Value, name: string): void {
  if (upvalue.isEnvironment && environmentOf(upvalue) === value) return;
  const holder = isMain(upvalue.info) ? holderOf(upvalue) : undefined;
  if (holder === undefined) unavailable(site, `${name} on a function that is not a loaded chunk`);
  holder.env = value;
}

/** Other upvalues are nameless, as in stripped code, so that a search for `_ENV` gets past them. */
export function getupvalue(site: Site, ...values: Value[]): Result {
  const upvalue = upvalueAt(site, values, 1, "debug.getupvalue");
  if (upvalue === undefined) return noResults(site);
  return results(site, upvalue.isEnvironment ? ["_ENV", environmentOf(upvalue)] : ["(no name)", undefined]);
}

export function setupvalue(site: Site, ...values: Value[]): Result {
  checkAny(site, 3, "debug.setupvalue", arguments.length);
  const upvalue = upvalueAt(site, values, 1, "debug.setupvalue");
  if (upvalue === undefined) return noResults(site);
  change(site, upvalue, values[2], "debug.setupvalue");
  return "_ENV";
}

export function upvalueid(site: Site, ...values: Value[]): Result {
  const upvalue = upvalueAt(site, values, 1, "debug.upvalueid");
  if (upvalue === undefined) return undefined;
  if (!upvalue.isEnvironment) unavailable(site, "debug.upvalueid of an upvalue other than _ENV");
  const holder = holderOf(upvalue) ?? upvalue.info.table;
  if (!identities.has(holder)) identities.set(holder, new Userdata(undefined, undefined));
  return identities.get(holder);
}

/**
 * The joined `_ENV` is a copy, which is all that the usual stand-ins for `setfenv` need. Some of them join
 * with a placeholder and call `setupvalue` next, so only a table counts as the new environment.
 */
export function upvaluejoin(site: Site, ...values: Value[]): Result {
  const name = "debug.upvaluejoin";
  const target = upvalueAt(site, values, 1, name) ?? argumentError(site, 2, name, "invalid upvalue index");
  const source = upvalueAt(site, values, 3, name) ?? argumentError(site, 4, name, "invalid upvalue index");
  const value = source.isEnvironment ? environmentOf(source) : soleUpvalue(site, source);
  if (isTable(value) || isMain(target.info) || !target.isEnvironment) change(site, target, value, name);
  return noResults(site);
}

/** Those stand-ins join with `function() return value end`, whose upvalue is learnt by calling it. */
function soleUpvalue(site: Site, { callee, info }: Upvalue): Value {
  if (info.upvalues !== 1 || info.parameters > 0) unavailable(site, "debug.upvaluejoin with this function");
  return callee(NATIVE) as Value;
}
