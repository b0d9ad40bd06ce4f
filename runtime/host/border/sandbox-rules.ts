import type { State } from "../../core/model/state.js";
import { bridgeOf } from "./bridge.js";
import type { HostObject } from "./host-object.js";
import { isA, isBuiltIn, isEngines } from "./realms.js";

/** What a sandbox hides of host objects. The border asks through the bridge, so an imported module bundles none of it. */

export function restrictReach(state: State): void {
  bridgeOf(state).sandbox = { forbids, isUncounted, compilesCode };
}

const SPECIAL_NAMES = /^__\w+__$/;
const EXCEPTION_PARTS = /^(name|message|code)$/;

function forbids(host: HostObject, name: PropertyKey): boolean {
  if (typeof name === "symbol") return true;
  if (host.isOpaque) return !EXCEPTION_PARTS.test(name as string);
  if (typeof name !== "string") return false;
  // A view may show only a part of its buffer.
  if (name === "buffer") return ArrayBuffer.isView(host.payload);
  return name === "constructor" || name === "prototype" || (name[0] === "_" && SPECIAL_NAMES.test(name));
}

/** A method that only the prototype of arrays, of typed arrays, of functions or of iterators has. */
const UNCOUNTED_PROTOTYPES = ["copyWithin", "apply", "drop"];

/** No limit could stop the work of an array's methods. The table library does the same jobs. */
function isUncounted(object: object, holder: object, method: Function): boolean {
  const worksInBulk =
    isA(object, ArrayBuffer) || UNCOUNTED_PROTOTYPES.some((key) => Object.hasOwn(holder, key));
  return worksInBulk && isEngines(method);
}

/** `Function`, its async and generator kin, and `eval`. */
function compilesCode(value: object): boolean {
  return (
    typeof value === "function" &&
    /^((Async)?(Generator)?Function|eval)$/.test(value.name) &&
    isBuiltIn(value)
  );
}
