import { argumentTypeError } from "../../core/operations/arguments.js";
import { runtimeError } from "../../core/calls/errors.js";
import { allocate } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { decodeText } from "../../core/model/text.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { sharedBudget } from "../guards/calls.js";
import { cached, isDistrusted, origins } from "./bridge.js";
import type { HostFunction } from "./convert.js";
import { callMethod } from "./host-functions.js";
import { HostObject } from "./host-object.js";
import { methodOf } from "./methods.js";
import { hasOperators } from "./operators.js";
import { readProperty, writeKey } from "./properties.js";
import { isForbidden, isInherent } from "./reach.js";
import { isRootPrototype } from "./realms.js";
import { exportFunction, isMethod } from "./script-functions.js";

type Class = new (...values: unknown[]) => object;

/** What a class is charged against a memory limit. */
const CLASS_BYTES = 1024;

/** The classes that scripts made with `extend`. */
const scriptClasses = /* @__PURE__ */ new WeakSet<object>();

/**
 * Only `class` syntax and built-in constructors have a fixed `prototype`, and so has a frozen function.
 * An old-style constructor shows by its methods, its own or inherited.
 */
export function isClass(value: Function): boolean {
  const prototype = Object.getOwnPropertyDescriptor(value, "prototype");
  // A generator function has a prototype too, and a tag.
  if (prototype === undefined || (prototype.writable && Symbol.toStringTag in value)) return false;
  const methods = Object(prototype.value);
  const inherits = !isRootPrototype(Object.getPrototypeOf(methods) ?? Object.prototype);
  if (inherits || hasOperators(methods) || Reflect.ownKeys(methods).some((key) => key !== "constructor"))
    return true;
  return !prototype.writable && !(Object.isFrozen(value) && /^function\b/.test(String(value)));
}

export function construct(this: unknown, ...values: unknown[]): unknown {
  const makesPrimitives = ([String, Number, Boolean, Symbol, BigInt] as unknown[]).includes(this);
  return makesPrimitives ? (this as HostFunction)(...values) : new (this as Class)(...values);
}

/** `Base:extend(name, baseArguments)`. The optional function gives the base constructor's arguments, as a list. */
function extend(this: unknown, name: unknown, baseArguments: unknown): Class {
  allocate(CLASS_BYTES);
  class Subclass extends (this as Class) {
    constructor(...values: unknown[]) {
      super(
        ...(typeof baseArguments === "function" ? listFrom(baseArguments as HostFunction, values) : values),
      );
      Object.getOwnPropertyDescriptor(Subclass.prototype, "__init")?.value.apply(this, values);
    }
  }
  scriptClasses.add(Subclass);
  return Object.defineProperty(Subclass, "name", { value: String(name ?? (this as Class).name) });
}

/** The list may be an iterator of the script's, whose steps must not each get a new allowance. */
function listFrom(make: HostFunction, values: unknown[]): unknown[] {
  const list = (): unknown[] => [...(make(...values) as Iterable<unknown>)];
  const state = origins.get(make)?.state;
  return state ? sharedBudget(state)(list) : list();
}

/** A static member, `new`, `extend`, or a method that takes its object first, as a call of `super` needs. */
export function readClassKey(state: State, _site: Site, host: HostObject, key: Value): Value {
  if (typeof key !== "string") return undefined;
  const name = decodeText(key);
  if (isForbidden(state, host, name) || name === "caller" || name === "arguments") return undefined;
  const method = instanceMethod(host.payload, name);
  const isStatic = name in host.payload && (method === undefined || !(name in Function.prototype));
  if (isStatic) return readProperty(state, host, name);
  if (method === undefined || isInherent(state, host.payload.prototype, name, method)) {
    return name === "new" || name === "extend"
      ? methodOf(state, host, name === "new" ? construct : extend)
      : undefined;
  }
  const origin = origins.get(method);
  if (origin?.state === state) return origin.value;
  return cached((host.methods ??= new Map()), name, () => unboundMethod(state, host.payload, method));
}

/** Reading the prototype's property would run a getter without an object. */
function instanceMethod(type: Class, name: string): HostFunction | undefined {
  for (let link = type.prototype; link; link = Object.getPrototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, name);
    if (descriptor) return typeof descriptor.value === "function" ? descriptor.value : undefined;
  }
  return undefined;
}

function unboundMethod(state: State, type: Class, method: HostFunction): LuaFunction {
  return (site, self, ...values) =>
    self instanceof HostObject && self.payload instanceof type
      ? callMethod(state, site, self, method, values)
      : argumentTypeError(site, self, 1, method.name, undefined, type.name);
}

/** On a class that a script made, a function becomes a method. Any other value is a static member. */
export function writeClassKey(state: State, site: Site, host: HostObject, key: Value, value: Value): void {
  const isOwn = scriptClasses.has(host.payload) && !host.isReadOnly;
  // Every state that was given the class would see the change.
  if (state.sandboxed && !isOwn) runtimeError(site, "attempt to change a class of the host");
  const name = typeof key === "string" ? decodeText(key) : undefined;
  if (isOwn && name === "then" && isDistrusted(state)) runtimeError(site, "cannot give a class a 'then'");
  if (isOwn && name !== undefined && typeof value === "function" && !isForbidden(state, host, name)) {
    const method = exportFunction({ state, value }, true);
    Object.defineProperty(host.payload.prototype, name, {
      value: method,
      writable: true,
      configurable: true,
    });
    if (isMethod(value) || name in Function.prototype) return;
  }
  writeKey(state, site, host, key, value);
}
