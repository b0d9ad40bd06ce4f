import { argumentError, checkIndex, checkString, libraryError } from "../../core/arguments.js";
import { allocate } from "../../core/meter.js";
import { results } from "../../core/results.js";
import type { Site } from "../../core/sites.js";
import { newTable, TABLE_BYTES } from "../../core/table.js";
import type { LuaFunction, Table, Value } from "../../core/values.js";
import { checkOption } from "../options.js";
import type { Changes } from "./changes.js";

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

/** Also returns where the character ends. */
function offsetWithEnd(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const start = standard(site, ...values);
    if (typeof start !== "number") return start;
    const text = checkString(site, values[0], 1, "utf8.offset");
    const continues = (position: number): boolean => (text.charCodeAt(position - 1) & 0xc0) === 0x80;
    if (continues(start)) libraryError(site, "initial position is a continuation byte");
    let end = start;
    if (text.charCodeAt(start - 1) >= 0x80) while (continues(end + 1)) end++;
    return results(site, [start, end]);
  };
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

/** From Lua 5.4 on to 5.5. */
export const changes55: Changes = {
  functions: {
    collectgarbage: (collect) => ({ collectgarbage: withParameters(collect) }),
    "table.insert": () => ({ create }),
    "utf8.offset": (offset) => ({ offset: offsetWithEnd(offset) }),
  },
  messages: [[/^bad argument #1 to 'remove' \(position/, "bad argument #2 to 'remove' (position"]],
};
