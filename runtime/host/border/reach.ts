import type { State } from "../../core/model/state.js";
import { bridgeOf } from "./bridge.js";
import type { HostObject } from "./host-object.js";
import { isEngines, isRootPrototype } from "./realms.js";

/** Which values of the host, and which of their properties, a script may reach. */

export function isForbidden(state: State, host: HostObject, name: PropertyKey): boolean {
  return state.sandboxed && bridgeOf(state).sandbox!.forbids(host, name);
}

/** Whether `value` is to arrive as nil, wherever it was found. */
export function isWithheld(state: State, value: object): boolean {
  return state.sandboxed && bridgeOf(state).sandbox!.compilesCode(value);
}

/** Whether `value` is only there because every such object has it: `counts.toString` must be nil. */
export function isInherent(state: State, object: object, name: PropertyKey, value: unknown): boolean {
  if (name === "__proto__") return typeof value === "object" || typeof value === "function";
  if (typeof value !== "function" || !(state.sandboxed || name in Object.prototype)) return false;
  let holder = object;
  while (holder !== null && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  if (holder === null) return false;
  return (
    isRootPrototype(holder) ||
    (state.sandboxed && bridgeOf(state).sandbox!.isUncounted(object, holder, value))
  );
}

/** The built-in methods that neither change their object nor hand its contents to a callback. */
const BUILT_IN_READERS = /^(get(?!OrInsert)|has|to(?!Sorted)[A-Z]|includes|indexOf|join|at$|slice)/;

/** A host's own methods are its own business, but `list:push(1)` must not get round `readOnly`. */
export function mayChange(method: Function): boolean {
  return !BUILT_IN_READERS.test(method.name) && isEngines(method);
}
