import { argumentTypeError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { chargeText } from "../../core/model/meter.js";
import { MAY_SUSPEND, WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { recordOf } from "../../core/tables/table.js";
import { encodeText } from "../../core/model/text.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";
import { watchClock } from "../guards/calls.js";
import { bridgeOf, cached } from "./bridge.js";
import { construct, readClassKey, writeClassKey } from "./classes.js";
import type { HostFunction } from "./convert.js";
import { callHost, raiseException } from "./host-functions.js";
import { HostObject } from "./host-object.js";
import { operatorsOf } from "./operators.js";
import { ipairsOf, lengthOf, pairsOf } from "./pairs.js";
import { isList, readKey, splice, writeKey } from "./properties.js";
import { isA } from "./realms.js";

/** Host objects with one prototype share a metatable, which scripts cannot get at. */
export function metatableFor(state: State, value: unknown): Table {
  const { metatables } = bridgeOf(state);
  if (typeof value === "function") return cached(metatables, Function.prototype, classMetatable);
  const prototype = Object.getPrototypeOf(value ?? {}) ?? Object.prototype;
  return cached(metatables, prototype, () => objectMetatable(prototype));
}

/** What gives a script the properties of host functions. A sandbox has only the functions themselves. */
export function functionMetatableFor(state: State, isReadOnly: boolean): Table | undefined {
  return state.sandboxed || isReadOnly ? undefined : state.slot(functionMetatable);
}

/** The host object that `value` is, or that holds the properties of the host function that it is. */
export function hostObjectOf(state: State, value: Value): HostObject | undefined {
  if (typeof value !== "function") return value instanceof HostObject ? value : undefined;
  const { host, meta } = value;
  return meta && cached(state.slot(functionObjects), host as object, () => new HostObject(host, meta, false));
}

function functionObjects(): WeakMap<object, HostObject> {
  return new WeakMap();
}

type Metamethod = (state: State, site: Site, host: HostObject, key: Value, value: Value) => Result | void;

function metamethod(body: Metamethod): LuaFunction {
  return (site, subject, key, value) => {
    const { state } = current;
    const host =
      hostObjectOf(state, subject) ??
      argumentTypeError(site, subject, 1, "?", undefined, "JavaScript object");
    watchClock();
    try {
      return body(state, site, host, key, value) as Result;
    } catch (caught) {
      if (caught instanceof RangeError) raiseException(site, caught);
      throw caught;
    }
  };
}

function objectMetatable(prototype: object): Table {
  const entries: Record<string, Value> = {
    __metatable: false,
    __index: metamethod(readKey),
    __newindex: metamethod(writeKey),
    __len: metamethod((_state, _site, host) => lengthOf(host)),
    __pairs: metamethod(pairsOf),
    __ipairs: metamethod(ipairsOf),
    __splice: (site, host, position, count, ...values) =>
      splice(current.state, site, host as HostObject, position, count, ...values),
    __tostring: metamethod((_state, _site, host) => chargeText(encodeText(textOf(host)))),
  };
  const { name, operators } = operatorsOf(prototype);
  if (name) entries.__name = encodeText(name);
  for (const [event, operator] of Object.entries(operators)) {
    entries[`__${event}`] = importOperator(event, operator as HostFunction);
  }
  return recordOf(entries);
}

function textOf({ payload: value, isOpaque }: HostObject): string {
  if (isOpaque && !isA(value, Error)) return typeof value.message === "string" ? value.message : "exception";
  const hasText = value === null || (typeof (value as object).toString === "function" && !isList(value));
  return hasText ? String(value) : Object.prototype.toString.call(value);
}

function importOperator(event: string, operator: HostFunction): LuaFunction {
  return (site, ...values) =>
    callHost(current.state, event === "call" ? site : site & ~WANTS_ALL, operator, undefined, values);
}

function functionMetatable(): Table {
  return recordOf({
    __metatable: false,
    __index: metamethod(readClassKey),
    __newindex: metamethod(writeKey),
    __pairs: metamethod(pairsOf),
  });
}

function classMetatable(): Table {
  return recordOf({
    __metatable: false,
    __index: metamethod(readClassKey),
    __newindex: metamethod(writeClassKey),
    __pairs: metamethod(pairsOf),
    __tostring: metamethod((_state, _site, host) => encodeText(`class ${host.payload.name}`)),
    __call(site, host, ...values) {
      return callHost(current.state, site & ~MAY_SUSPEND, construct, (host as HostObject).payload, values);
    },
  });
}
