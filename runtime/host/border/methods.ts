import { directSite, operandName, type Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../core/model/values.js";
import { bridgeOf, cached } from "./bridge.js";
import type { HostFunction } from "./convert.js";
import { callHost, callMethod, importFunction } from "./host-functions.js";
import { HostObject } from "./host-object.js";
import { functionMetatableFor, hostObjectOf } from "./metatables.js";
import { sourceOf } from "./realms.js";

/**
 * Functions that a script reads from host objects. One that uses `this` is bound to each object, so that both
 * `object:method(x)` and `object.method(x)` work. Any other is one Lua function, wherever it was found.
 */

export interface ImportedFunction extends LuaFunction {
  /** Whether the script has read it from an object, and whether it has also been given it by itself. */
  isMember?: boolean;
  isGiven?: boolean;
  /** Of one that uses `this` and that the script has stored in objects: the one that it was last read from. */
  holder?: HostObject;
  /** The latest call that was written with a colon. */
  colonSite?: Site;
}

/** The function that `host` has as a property. */
export function memberOf(state: State, host: HostObject, method: HostFunction): Value {
  if (host.isReadOnly || state.dialect.conversion || usesThis(method)) return methodOf(state, host, method);
  const member = cached(bridgeOf(state).imported, method, () => importFunction(state, method, false));
  return keepMember(host, member as ImportedFunction);
}

/** Has `host` give back the very function that the script has stored in it. */
export function keepMember(host: HostObject, member: ImportedFunction): Value {
  member.isMember = true;
  (host.methods ??= new Map()).set(member.host, member);
  return member;
}

/** What an earlier read of `method` gave. */
export function knownMember(host: HostObject, method: HostFunction): Value {
  const known = host.methods?.get(method) as ImportedFunction | undefined;
  if (known?.isGiven && usesThis(method)) known.holder = host;
  return known;
}

const thisUsers = /* @__PURE__ */ new WeakMap<HostFunction, boolean>();

function usesThis(method: HostFunction): boolean {
  return cached(thisUsers, method, () => /\b(this|super|eval)\b|\[native code]/.test(sourceOf(method)));
}

/** `method`, bound to `owner`. */
export function methodOf(state: State, owner: HostObject, method: HostFunction): Value {
  return cached((owner.methods ??= new Map()), method, () => {
    const bound: ImportedFunction = (site, ...values) => {
      const first = values[0];
      const isOwner = first === owner || (typeof first === "function" && first.host === owner.payload);
      if (isOwner && (state.dialect.conversion || passesSelf(site, bound, values.length))) values.shift();
      return callMethod(state, site, owner, method, values);
    };
    bound.host = method;
    bound.meta = functionMetatableFor(state, owner.isReadOnly);
    bound.owner = owner;
    return bound;
  });
}

export function mayNeedThis(member: ImportedFunction, first: Value): boolean {
  return member.holder !== undefined || first instanceof HostObject || typeof first === "function";
}

/** A call of a function that is bound to no object. */
export function callAsMember(state: State, site: Site, member: ImportedFunction, values: Value[]): Result {
  const method = member.host as HostFunction;
  const first = member.isMember ? hostObjectOf(state, values[0]) : undefined;
  if (first?.methods?.get(method) === member && passesSelf(site, member, values.length))
    return callMethod(state, site, first, method, values.slice(1));
  const { holder } = member;
  return holder && operandName(directSite(site), 0)?.kind === "field"
    ? callMethod(state, site, holder, method, values)
    : callHost(state, site, method, undefined, values);
}

/** A computed key, and the names that Lua does not allow after a colon. */
const WITHOUT_COLON =
  /^(\?|and|break|do|else|end|for|goto|if|in|local|not|or|repeat|return|then|until|while)$/;

/**
 * Whether the first of `count` arguments, which is the method's own object, stands for `self`. In `p.equals(p)` it
 * does not. In `p.move(p, 1)` it does, if that is one argument too many.
 */
function passesSelf(site: Site, method: ImportedFunction, count: number): boolean {
  const direct = directSite(site);
  if (direct === method.colonSite) return true;
  const callee = operandName(direct, 0);
  if (callee?.kind === "method") return ((method.colonSite = direct), true);
  const hasDot = callee?.kind === "field" && !WITHOUT_COLON.test(callee.name);
  if (!hasDot && !method.isGiven) return true;
  const { length } = method.host as HostFunction;
  return (callee === undefined || callee.kind === "field") && length > 0 && count > length;
}
