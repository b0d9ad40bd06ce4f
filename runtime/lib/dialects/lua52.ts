import { checkAny, checkString } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { current } from "../../core/model/current.js";
import { isTruthy, type LuaFunction } from "../../core/model/values.js";
import { unpack } from "../table/reading.js";
import type { Changes } from "./changes.js";
import { formatInRange } from "./format.js";
import { module, seeall } from "./module.js";
import { randomDouble } from "./random.js";
import { maxn } from "./tables51.js";
import { takingOnly } from "./wrappers.js";

function assertingWithText(standard: LuaFunction): LuaFunction {
  return function (site, condition, message) {
    if (isTruthy(condition)) return Reflect.apply(standard, undefined, arguments);
    if (arguments.length < 2 && current.state.dialect.functionEnvironments) return standard(site);
    return standard(site, false, checkString(site, message ?? "assertion failed!", 2, "assert"));
  };
}

/** A number counts as a message, and so gets a position. */
function raisingNumbersAsText(standard: LuaFunction): LuaFunction {
  return (site, value, level) =>
    standard(site, typeof level === "number" && level <= 0 ? value : (coerceToString(value) ?? value), level);
}

function takingNumbersAsText(standard: LuaFunction): LuaFunction {
  return function (site, value, base) {
    if (base === undefined) return Reflect.apply(standard, undefined, arguments);
    return standard(site, coerceToString(value) ?? value, base);
  };
}

/** A handler that cannot be called is noticed only when there is an error to handle. */
function takingAnyHandler(standard: LuaFunction): LuaFunction {
  return function (site, callee, handler, ...values) {
    checkAny(site, 2, "xpcall", arguments.length);
    const usable = typeof handler === "function" ? handler : () => "error in error handling";
    return standard(site, callee, usable, ...values);
  };
}

/** From Lua 5.3 back to 5.2, with the 5.1 names that its usual build keeps. */
export const changes52: Changes = {
  functions: {
    assert: (assert) => ({ assert: assertingWithText(assert) }),
    error: (error) => ({ error: raisingNumbersAsText(error) }),
    load: (load) => ({ loadstring: load }),
    require: () => ({ module }),
    select: () => ({ unpack }),
    tonumber: (tonumber) => ({ tonumber: takingNumbersAsText(tonumber) }),
    xpcall: (xpcall) => ({ xpcall: takingAnyHandler(xpcall) }),
    "math.atan": (atan) => ({ atan: takingOnly(1, atan) }),
    "math.random": () => ({ random: randomDouble }),
    "package.searchers": (searchers) => ({ loaders: searchers, seeall }),
    "string.format": (format) => ({ format: formatInRange(format) }),
    "table.insert": () => ({ maxn }),
  },
  messages: [
    [/^(attempt to [\w ]+) (an? \w+ value) \((\w+ '.*')\)$/s, "$1 $3 ($2)"],
    [/\(thread expected\)$/, "(coroutine expected)"],
    [/^'__index' chain too long.*/, "loop in gettable"],
    [/^'__newindex' chain too long.*/, "loop in settable"],
    [/^invalid capture index.*/, "invalid capture index"],
  ],
};
