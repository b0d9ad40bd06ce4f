import type { State } from "../../core/model/state.js";
import type { HostObject } from "./host-object.js";
import { isA, isBuiltIn, isRootPrototype } from "./realms.js";

/** Which properties of a host object a script may reach. */

const SPECIAL_NAMES = /^__\w+__$/;
const EXCEPTION_PARTS = /^(name|message|code)$/;
/** The built-in methods that neither change their object nor hand its contents to a callback. */
const BUILT_IN_READERS = /^(get(?!OrInsert)|has|to(?!Sorted)[A-Z]|includes|indexOf|join|at$|slice)/;
/** A method that only the prototype of arrays, of typed arrays, of functions or of iterators has. */
const UNCOUNTED_PROTOTYPES = ["copyWithin", "apply", "drop"];

export function isForbidden(state: State, host: HostObject, name: PropertyKey): boolean {
  if (!state.sandboxed) return false;
  if (typeof name === "symbol") return true;
  if (host.isOpaque) return !EXCEPTION_PARTS.test(name as string);
  if (typeof name !== "string") return false;
  // A view may show only a part of its buffer.
  if (name === "buffer") return ArrayBuffer.isView(host.payload);
  return name === "constructor" || name === "prototype" || (name[0] === "_" && SPECIAL_NAMES.test(name));
}

/** Whether `value` is only there because every such object has it: `counts.toString` must be nil. */
export function isInherent(state: State, object: object, name: PropertyKey, value: unknown): boolean {
  if (name === "__proto__") return typeof value === "object" || typeof value === "function";
  if (typeof value !== "function" || !(state.sandboxed || name in Object.prototype)) return false;
  let holder = object;
  while (holder !== null && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  if (holder === null) return false;
  if (isRootPrototype(holder)) return true;
  // No limit could stop the work of an array's methods. The table library does the same jobs.
  const isUncounted =
    isA(object, ArrayBuffer) || UNCOUNTED_PROTOTYPES.some((key) => Object.hasOwn(holder, key));
  return state.sandboxed && isUncounted && isEngines(value);
}

/** A host's own methods are its own business, but `list:push(1)` must not get round `readOnly`. */
export function mayChange(method: Function): boolean {
  return !BUILT_IN_READERS.test(method.name) && isEngines(method);
}

/** `Function`, its async and generator kin, and `eval`. */
export function compilesCode(value: object): boolean {
  return (
    typeof value === "function" &&
    /^((Async)?(Generator)?Function|eval)$/.test(value.name) &&
    isBuiltIn(value)
  );
}

function isEngines(method: Function): boolean {
  return isBuiltIn(method) && !method.name.startsWith("bound ");
}
