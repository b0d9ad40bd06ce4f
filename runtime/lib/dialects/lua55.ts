import { argumentError, checkIndex, libraryError } from "../../core/operations/arguments.js";
import { closeAfterError, type Failure } from "../../core/calls/closing.js";
import { current } from "../../core/model/current.js";
import { raise } from "../../core/calls/errors.js";
import { allocate } from "../../core/model/meter.js";
import { NO_VALUES } from "../../core/calls/results.js";
import { canYield, suspend } from "../../core/calls/resume.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { start } from "../../core/model/suspension.js";
import { TABLE_BYTES } from "../../core/tables/table.js";
import { newTable } from "../../core/model/new-table.js";
import type { LuaFunction, Table, Value } from "../../core/model/values.js";
import { checkOption } from "../options.js";
import type { Changes } from "./changes.js";
import { offsetWithEnd, refusingStrayBytes } from "./utf8.js";

const LARGEST_C_INT = 0x7fffffff;

/** The sizes are only hints, and V8 grows an array faster than it reads one with holes. */
function create(site: Site, items?: Value, others: Value = 0): Table {
  [items, others].forEach((size, index) => {
    const count = checkIndex(
      site,
      size,
      index + 1,
      "table.create",
      index === 0 ? arguments.length : undefined,
    );
    if (count < 0 || count > LARGEST_C_INT) argumentError(site, index + 1, "table.create", "out of range");
  });
  allocate(TABLE_BYTES);
  return newTable();
}

/** The collector is JavaScript's, so its parameters are only remembered. */
function withParameters(standard: LuaFunction): LuaFunction {
  const name = "collectgarbage";
  const parameters = {
    minormul: 20,
    majorminor: 50,
    minormajor: 70,
    pause: 250,
    stepmul: 200,
    stepsize: 9600,
  };
  const keys = Object.keys(parameters) as (keyof typeof parameters)[];
  return function (site, option, key, value) {
    if (option === "setpause" || option === "setstepmul")
      argumentError(site, 1, name, `invalid option '${option}'`);
    if (option !== "param") return standard(site, option, key);
    const parameter = checkOption(site, key, 2, name, keys, arguments.length);
    const previous = parameters[parameter];
    const next = checkIndex(site, value ?? -1, 3, name);
    if (next >= 0) parameters[parameter] = next;
    return previous;
  };
}

/** A coroutine may close itself. It then leaves as if it had yielded nothing, never to be resumed. */
function closingItself(standard: LuaFunction): LuaFunction {
  return function (site, given) {
    const { coroutine, state } = current;
    if (arguments.length > 1 && given !== coroutine) return standard(site, given);
    if (coroutine === state.main || coroutine.isRoot) libraryError(site, "cannot close main thread");
    const { handler } = current;
    const failure = start(NATIVE, closeAfterError(NATIVE, 0, undefined) as never) as Failure | undefined;
    current.handler = handler;
    if (failure) raise(failure.value);
    if (!canYield(site)) return true;
    coroutine.status = "dead";
    return suspend(site, NO_VALUES);
  };
}

/** From Lua 5.4 on to 5.5. */
export const changes55: Changes = {
  functions: {
    collectgarbage: (collect) => ({ collectgarbage: withParameters(collect) }),
    "coroutine.close": (close) => ({ close: closingItself(close) }),
    "table.insert": () => ({ create }),
    "utf8.codes": (codes) => ({ codes: refusingStrayBytes(codes) }),
    "utf8.offset": (offset) => ({ offset: offsetWithEnd(offset) }),
  },
  messages: [[/^bad argument #1( to '(?:table\.)?remove' \(position)/, "bad argument #2$1"]],
};
