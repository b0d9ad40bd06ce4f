/**
 * A function that uses `this` takes it first, as a Lua method takes `self`; any other takes only its
 * arguments. So both languages and the host can call each other's functions. A call site asks the callee
 * for the entry that it needs: one of the two is the function itself, and V8 inlines the other away.
 */
import { callable } from "../../core/calls/calls.js";
import { runtimeError } from "../../core/calls/errors.js";
import { metamethod } from "../../core/tables/metatables.js";
import { operandName, type Site, takesThis } from "../../core/model/sites.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { typeNameOf } from "./values.js";

/** Marks a library function that takes `this`. */
export function method(callee: LuaFunction): LuaFunction {
  return (callee.withThis = callee);
}

/** Lets one global serve both languages: GameMonkey calls `own` where Lua calls `shared`. */
export function overlay(shared: LuaFunction, own: LuaFunction): LuaFunction {
  shared.withThis = prepare(own).withThis;
  shared.withoutThis = own;
  return shared;
}

function prepare(callee: LuaFunction): Required<LuaFunction> {
  if (callee.withoutThis === undefined) {
    const isMethod = takesThis(callee);
    // A host object's method would take a first argument that is its object for Lua's `self`.
    const { owner } = callee;
    const plain: LuaFunction =
      isMethod || owner ? (site, ...values) => callee(site, owner, ...values) : callee;
    callee.withThis = isMethod ? callee : (site, _, ...values) => plain(site, ...values);
    callee.withoutThis = plain;
  }
  return callee as Required<LuaFunction>;
}

/** What to call as `(site, this, ...arguments)`. */
export function withThis(site: Site, callee: Value): LuaFunction {
  return prepare(typeof callee === "function" ? callee : substitute(site, callee)).withThis;
}

/** What to call as `(site, ...arguments)`. */
export function withoutThis(site: Site, callee: Value): LuaFunction {
  return prepare(typeof callee === "function" ? callee : substitute(site, callee)).withoutThis;
}

/** The arguments are evaluated before a call can fail. */
function substitute(site: Site, callee: Value): LuaFunction {
  if (metamethod(callee, "$__call") !== undefined) return callable(site, callee);
  return () => runtimeError(site, `attempt to call non function type: ${describeOperand(site, callee)}`);
}

/** `global 'x' is null`, or `the value is null`. */
export function describeOperand(site: Site, value: Value): string {
  const source = operandName(site, 0);
  const type = typeNameOf(value);
  const article = /^[aeiou]/.test(type) ? "an" : "a";
  const subject = source ? `${source.kind} '${source.name}'` : "the value";
  return type === "null" ? `${subject} is null` : `${subject} is ${article} ${type}`;
}
