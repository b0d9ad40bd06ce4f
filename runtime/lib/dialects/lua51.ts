import { argumentError, checkFunction, checkString } from "../../core/operations/arguments.js";
import { allValues, forward } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { newTable } from "../../core/model/new-table.js";
import {
  isTruthy,
  type LuaFunction,
  type Table,
  Userdata,
  type Value,
  type Values,
} from "../../core/model/values.js";
import { watchFinalizer } from "../garbage/finalizers.js";
import { modules } from "../package/require.js";
import type { Changes } from "./changes.js";
import { debugGetfenv, debugSetfenv, getfenv, passingGlobalsOn, setfenv } from "./environments.js";
import { formatOnlyStrings } from "./format.js";
import { randomWhole, seed } from "./random.js";
import { foreach, foreachi, getn, setn } from "./tables51.js";
import { takingOnly } from "./wrappers.js";

const proxyMetatables = /* @__PURE__ */ new WeakSet<Table>();

function newproxy(site: Site, model?: Value): Userdata {
  if (!isTruthy(model)) return new Userdata(undefined, undefined);
  let meta = model instanceof Userdata ? model.meta : undefined;
  if (model === true) proxyMetatables.add((meta = newTable()));
  else if (!proxyMetatables.has(meta!)) argumentError(site, 1, "newproxy", "boolean or proxy expected");
  const proxy = new Userdata(undefined, meta);
  // Its `__gc` is set afterwards, through `getmetatable`.
  watchFinalizer(proxy);
  return proxy;
}

function loaders(standard: LuaFunction): Record<string, LuaFunction> {
  return {
    load(site, reader, name) {
      return standard(site, checkFunction(site, reader, 1, "load", arguments.length), name);
    },
    loadstring(site, text, name) {
      return standard(site, checkString(site, text, 1, "loadstring", arguments.length), name);
    },
  };
}

/** Reads what C's `strtod` and `strtoul` do. */
function readingLikeC(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const [text, base = 10] = values;
    if (base !== 10) {
      const digits = base === 16 && typeof text === "string" ? text.replace(/^(\s*[-+]?)0x/i, "$1") : text;
      const number = standard(site, digits, base) as number | undefined;
      return number !== undefined && number < 0 ? number + 2 ** 64 : number;
    }
    const number = values.length === 0 ? standard(site) : standard(site, text);
    return number === undefined && typeof text === "string" ? spelledNumber(text) : number;
  };
}

function spelledNumber(text: string): number | undefined {
  const match = /^\s*([-+]?)(?:(nan)|inf|infinity)\s*$/i.exec(text);
  if (match === null) return undefined;
  const [, sign, nan] = match;
  if (nan) return NaN;
  return sign === "-" ? -Infinity : Infinity;
}

/** For a function that later returns its file, or how a process ended. */
function succeedingWithTrue(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const outcome = standard(site | WANTS_ALL, ...values) as Value | Values;
    const [first, reason] = allValues(outcome);
    return first !== undefined || reason === "exit" || reason === "signal" ? true : forward(site, outcome);
  };
}

/** The status as C's `system` returns it. */
function returningStatus(standard: LuaFunction): LuaFunction {
  return (site, command) => {
    const [succeeded, reason, code] = allValues(standard(site | WANTS_ALL, command) as Value | Values);
    if (command === undefined) return Number(succeeded);
    if (reason === "exit") return (code as number) * 256;
    return reason === "signal" ? code : -1;
  };
}

/** From Lua 5.2 back to 5.1. */
export const changes51: Changes = {
  functions: {
    collectgarbage: (collect) => ({ gcinfo: (site) => Math.floor(collect(site, "count") as number) }),
    error: () => ({ getfenv, setfenv }),
    load: loaders,
    loadfile: (loadfile) => ({ loadfile: takingOnly(1, loadfile) }),
    getmetatable: () => ({ newproxy }),
    tonumber: (tonumber) => ({ tonumber: readingLikeC(tonumber) }),
    xpcall: (xpcall) => ({ xpcall: takingOnly(2, xpcall) }),
    "coroutine.create": (create) => ({ create: passingGlobalsOn(create) }),
    "coroutine.wrap": (wrap) => ({ wrap: passingGlobalsOn(wrap) }),
    "coroutine.running": (running) => ({
      running(site) {
        const [coroutine, isMain] = running(site | WANTS_ALL) as Values;
        return isMain ? undefined : coroutine;
      },
    }),
    "debug.traceback": () => ({ getfenv: debugGetfenv, setfenv: debugSetfenv }),
    "file.close": (close) => ({ close: succeedingWithTrue(close) }),
    "file.write": (write) => ({ write: succeedingWithTrue(write) }),
    "io.close": (close) => ({ close: succeedingWithTrue(close) }),
    "io.write": (write) => ({ write: succeedingWithTrue(write) }),
    "math.fmod": (fmod) => ({ mod: fmod }),
    "math.log": (log) => ({ log: takingOnly(1, log) }),
    "math.random": () => ({ random: randomWhole, randomseed: seed }),
    "os.execute": (execute) => ({ execute: returningStatus(execute) }),
    "string.format": (format) => ({ format: formatOnlyStrings(format) }),
    "string.gmatch": (gmatch) => ({ gfind: gmatch }),
    "string.rep": (rep) => ({ rep: takingOnly(2, rep) }),
    "table.insert": () => ({ foreach, foreachi, getn, setn }),
  },
  messages: [
    [/^(attempt to [\w ]+) constant '.*' \((an? \w+ value)\)$/s, "$1 $2"],
    [/( to '(?:create|wrap)' )\(function expected.*/, "$1(Lua function expected)"],
    [/^cannot open file '(.*)' \((.*)\)$/s, "bad argument #1 to 'lines' ($1: $2)"],
    [/^(bad argument .* to 'char') \(value out of range\)$/, "$1 (invalid value)"],
  ],
  prepare: (state) => void Object.assign(state.slot(modules), { searchersKey: "loaders", passesData: false }),
};
