/** Methods and fields, where the compiler cannot tell what a name means or its own test has failed. */
import { runtimeError } from "../../../core/calls/errors.js";
import { MAY_SUSPEND } from "../../../core/model/site-format.js";
import { type Site, takesThis } from "../../../core/model/sites.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { getIndex } from "../../../core/operations/indexing.js";
import { checkedCount, countProblem, failing } from "../model/calls.js";
import {
  type Field,
  Instance,
  type Members,
  methodKey,
  requireComplete,
  type ToolClass,
} from "../model/classes.js";
import { described } from "../model/halt.js";
import { isForeign } from "../model/values.js";

// A function here that finds a method gives what to call as `(site, this, ...arguments)`.

function methodIn(site: Site, owner: ToolClass, name: string, count: number): LuaFunction {
  const method = owner.methods[methodKey(name)] as LuaFunction | undefined;
  if (method) return checkedCount(site, method, `${owner.name}::${name}`, count);
  return failing(site, `class '${owner.name}' has no method '${name}'`);
}

/** `subject->name(...)` */
export function virtualMethod(site: Site, subject: Value, name: string, count: number): LuaFunction {
  if (subject instanceof Instance) return methodIn(site, subject.payload, name, count);
  if (!isForeign(subject)) return failing(site, `'->${name}' needs an object, not ${described(subject)}`);
  const method = getIndex(site & ~MAY_SUSPEND, subject, name);
  if (typeof method !== "function") return failing(site, `this host object has no method '${name}'`);
  return takesThis(method) || method.owner ? method : (inner, _, ...values) => method(inner, ...values);
}

/** `Owner*->name(...)` and `Owner::name(...)` */
export function scopedMethod(
  site: Site,
  owner: ToolClass,
  name: string,
  count: number,
  self: Value,
): LuaFunction {
  requireComplete(site, owner);
  const key = methodKey(name);
  if (owner.methods[key] === undefined || self instanceof owner.Maker)
    return methodIn(site, owner, name, count);
  const definer = owner.lineage().find(({ methods }) => Object.hasOwn(methods, key))!;
  if (definer.staticMethods.includes(name)) return methodIn(site, owner, name, count);
  return failing(site, `'${owner.name}::${name}' is not static, so it needs an object of that class`);
}

const blank: LuaFunction = (_site, self) => self;

/** `new Owner(...)` */
export function constructorOf(site: Site, owner: ToolClass, name: string, count: number): LuaFunction {
  if (owner.methods[methodKey(name)]) return methodIn(site, owner, name, count);
  const problem = countProblem(`new ${name}`, [0, 0], count);
  return problem === undefined ? blank : failing(site, `${problem}: the class has no constructor`);
}

/** Whether a bare name is a field, in a method of a class with an ancestor in another file. */
export function isField(site: Site, owner: ToolClass | undefined, name: string): boolean {
  if (owner) requireComplete(site, owner);
  return owner?.field(name) !== undefined;
}

function holderOf(site: Site, { statics }: Field, name: string, self: Value): Members {
  if (statics) return statics;
  return self instanceof Instance
    ? self
    : runtimeError(site, `a static method cannot reach the field '${name}'`);
}

export function readField(site: Site, owner: ToolClass, name: string, self: Value): Value {
  const field = owner.field(name)!;
  return holderOf(site, field, name, self)[field.key];
}

export function writeField(site: Site, owner: ToolClass, name: string, self: Value, value: Value): Value {
  const field = owner.field(name)!;
  return (holderOf(site, field, name, self)[field.key] = value);
}
