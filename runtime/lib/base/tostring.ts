import { checkAny, libraryError } from "../../core/operations/arguments.js";
import { callable, withoutYield } from "../../core/calls/calls.js";
import { coerceToString } from "../../core/operations/concat.js";
import { displayType, metamethod } from "../../core/tables/metatables.js";
import { chargeText } from "../../core/model/meter.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import type { Suspended, Value } from "../../core/model/values.js";
import { current } from "../../core/model/current.js";

const addresses = /* @__PURE__ */ new WeakMap<object, string>();
let lastAddress = 0x550000000000;

/** A stable and unique stand-in for an object's address, as `%p` writes it. */
export function addressOf(value: object): string {
  let address = addresses.get(value);
  if (address === undefined) addresses.set(value, (address = "0x" + (lastAddress += 0x40).toString(16)));
  return address;
}

/** For a stand-in for C's NULL as a light userdata, such as `cjson.null`. */
export function withNullAddress<Subject extends object>(value: Subject): Subject {
  addresses.set(value, "(nil)");
  return value;
}

/** What `tostring` gives. `site` is that of the library function that asks. */
export function toDisplayString(site: Site, value: Value, takesAny = false): string | Suspended {
  const handler = metamethod(value, "$__tostring");
  if (handler !== undefined) {
    return withoutYield(site, callHandler, handler, value, takesAny) as string | Suspended;
  }
  if (value === undefined) return "nil";
  if (typeof value === "boolean") return String(value);
  return coerceToString(value) ?? chargeText(`${displayType(value)}: ${addressOf(value as object)}`);
}

function* callHandler(inner: Site, site: Site, handler: Value, value: Value, takesAny: boolean): Resumable {
  const text = (yield callable(NATIVE, handler)(inner, value)) as Value;
  if (takesAny) return text;
  return coerceToString(text) ?? libraryError(site, "'__tostring' must return a string");
}

export function luaTostring(site: Site, value?: Value): string | Suspended {
  if (typeof value === "string" && current.state.stringMeta?.$__tostring === undefined) return value;
  checkAny(site, 1, "tostring", arguments.length);
  return toDisplayString(site, value, !current.state.dialect.checksTostring);
}
