import type { State } from "../../core/model/state.js";
import type { HostObject } from "./host-object.js";

/** Which properties of a host object a script may reach. */

const WAYS_OUT = /^(constructor|prototype|__\w+__)$/;
const EXCEPTION_PARTS = /^(name|message|code)$/;
/** The built-in methods that neither change their object nor hand its contents to a callback. */
const BUILT_IN_READERS = /^(get|has|to(?!Sorted)|includes|indexOf|join|at$|slice)/;

export function isForbidden(state: State, host: HostObject, name: PropertyKey): boolean {
  if (!state.sandboxed || typeof name === "number") return false;
  if (typeof name === "symbol") return true;
  return host.isOpaque ? !EXCEPTION_PARTS.test(name) : WAYS_OUT.test(name);
}

/** Whether `value` is only there because every object has it: `counts.toString` must be nil. */
export function isInherent(state: State, name: PropertyKey, value: unknown): boolean {
  if (name === "__proto__") return typeof value === "object" || typeof value === "function";
  if (typeof value !== "function") return false;
  const isFrom = (prototype: object): boolean =>
    Object.getOwnPropertyDescriptor(prototype, name)?.value === value;
  // No limit could stop the work of an array's methods. The table library does the same jobs.
  return (
    isFrom(Object.prototype) || (state.sandboxed && (isFrom(Function.prototype) || isFrom(Array.prototype)))
  );
}

/** A host's own methods are its own business, but `list:push(1)` must not get round `readOnly`. */
export function mayChange(method: Function): boolean {
  return !BUILT_IN_READERS.test(method.name) && isBuiltIn(method) && !method.name.startsWith("bound ");
}

/** `Function`, its async and generator kin, and `eval`. */
export function compilesCode(value: object): boolean {
  return (
    typeof value === "function" &&
    /^((Async)?(Generator)?Function|eval)$/.test(value.name) &&
    isBuiltIn(value)
  );
}

function isBuiltIn(value: Function): boolean {
  return /\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));
}
