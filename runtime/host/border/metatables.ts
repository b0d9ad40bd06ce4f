import { argumentTypeError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { results } from "../../core/calls/results.js";
import { MAY_SUSPEND, WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { recordOf } from "../../core/tables/table.js";
import { encodeText } from "../../core/model/text.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";
import { bridgeOf, cached } from "./bridge.js";
import { construct, readClassKey, writeClassKey } from "./classes.js";
import type { HostFunction } from "./convert.js";
import { callHost } from "./host-functions.js";
import { HostObject } from "./host-object.js";
import { operatorsOf } from "./operators.js";
import { lengthOf, stepperOf } from "./pairs.js";
import { isList, readKey, writeKey } from "./properties.js";

/** Host objects with one prototype share a metatable, which scripts cannot get at. */
export function metatableFor(state: State, value: unknown): Table {
  const { metatables } = bridgeOf(state);
  if (typeof value === "function") return cached(metatables, Function.prototype, classMetatable);
  const prototype = Object.getPrototypeOf(value ?? {}) ?? Object.prototype;
  return cached(metatables, prototype, () => objectMetatable(prototype));
}

type Metamethod = (state: State, site: Site, host: HostObject, ...values: Value[]) => Result | void;

function metamethod(body: Metamethod): LuaFunction {
  return (site, host, key, value) =>
    host instanceof HostObject
      ? (body(current.state, site, host, key, value) as Result)
      : argumentTypeError(site, host, 1, "?", undefined, "JavaScript object");
}

function pairs(state: State, site: Site, host: HostObject): Result {
  return results(site, [stepperOf(state, host), host, undefined]);
}

function objectMetatable(prototype: object): Table {
  const entries: Record<string, Value> = {
    __metatable: false,
    __index: metamethod(readKey),
    __newindex: metamethod(writeKey),
    __len: metamethod((_state, _site, host) => lengthOf(host)),
    __pairs: metamethod(pairs),
    __tostring: metamethod((_state, _site, host) => encodeText(textOf(host.payload))),
  };
  const { name, operators } = operatorsOf(prototype);
  if (name) entries.__name = encodeText(name);
  for (const [event, operator] of Object.entries(operators)) {
    entries[`__${event}`] = importOperator(event, operator as HostFunction);
  }
  return recordOf(entries);
}

function textOf(value: unknown): string {
  const hasText = value === null || (typeof (value as object).toString === "function" && !isList(value));
  return hasText ? String(value) : Object.prototype.toString.call(value);
}

function importOperator(event: string, operator: HostFunction): LuaFunction {
  return (site, ...values) => {
    // Compiled code may count on an operator not suspending.
    const calleeSite = event === "call" ? site : site & ~(MAY_SUSPEND | WANTS_ALL);
    return callHost(current.state, calleeSite, operator, undefined, values);
  };
}

function classMetatable(): Table {
  return recordOf({
    __metatable: false,
    __index: metamethod(readClassKey),
    __newindex: metamethod(writeClassKey),
    __pairs: metamethod(pairs),
    __tostring: metamethod((_state, _site, host) => encodeText(`class ${host.payload.name}`)),
    __call(site, host, ...values) {
      return callHost(current.state, site & ~MAY_SUSPEND, construct, (host as HostObject).payload, values);
    },
  });
}
