import { innerSite } from "../../../../core/calls/calls.js";
import { allocate } from "../../../../core/model/meter.js";
import { NATIVE } from "../../../../core/model/sites.js";
import { start } from "../../../../core/model/suspension.js";
import { beforeZero } from "../../../../core/model/text.js";
import { type Result, typeName, type Value } from "../../../../core/model/values.js";
import { WANTS_ALL } from "../../../../core/model/site-format.js";
import { formatGeneral } from "../../../../core/numbers/number-format.js";
import { rawGet } from "../../../../core/tables/table.js";
import { addressOf } from "../../../../lib/base/tostring.js";
import { printLine, standardStreams } from "../../../../lib/streams.js";
import type { History } from "../../model/history.js";
import { toFunction } from "../../operations/access.js";
import { abandon, type Steps } from "../../operations/errors.js";
import { getGlobal } from "../../operations/globals.js";
import type { Call } from "../framework/arguments.js";
import { alert, printError, standardHandler, swapHandler } from "./handlers.js";
import { Part, withShortcut } from "../framework/library.js";

/** What stands before the address of a value, if that is shown at all. */
const addressLabels: History<(type: string, tag: number, isLibrary: boolean) => string | undefined> = {
  "2.2": (type, _tag, isLibrary) => (isLibrary ? "cfunction" : type),
  "3.0": (type) => (type === "userdata" ? type : undefined),
  "3.1": (type) => type,
  "4.0": (type, tag) => (type === "userdata" ? `userdata(${tag})` : type),
};

function display(call: Call, value: Value): string {
  const { machine } = call;
  if (typeof value !== "object" && typeof value !== "function") return machine.toText(value) ?? "nil";
  const [type, tag] = [typeName(value), machine.tagOf(value)];
  const label = call.choose(addressLabels)(type, tag.id, tag === machine.libraryFunction);
  const isNull = value === machine.success && call.machine.isBefore("4.0");
  return label === undefined ? type : `${label}: ${isNull ? "(nil)" : addressOf(value)}`;
}

function emitLine(line: string): void {
  allocate(line.length);
  printLine(line);
}

function printLines(show: (call: Call, value: Value) => string): (call: Call) => Result {
  return (call) => {
    for (const value of call.values) emitLine(show(call, value));
    return call.give();
  };
}

/** From Lua 3.1 on, `print` asks the global `tostring`, which may write something itself. */
function* printRow(call: Call): Steps<Result> {
  const { site, machine, values } = call;
  const inner = innerSite(site);
  // Lua 3.1 ends each value with a tab, where later versions put one between two.
  const [between, after] = machine.isBefore("3.2") ? ["", "\t"] : ["\t", ""];
  const convert = machine.isBefore("3.2")
    ? rawGet(machine.state.globals, "tostring")
    : yield getGlobal(inner, undefined, "tostring");
  for (let index = 0; index < values.length; index++) {
    const text = machine.toText((yield toFunction(NATIVE, convert as Value)(inner, values[index])) as Value);
    if (text === undefined) call.fail("`tostring' must return a string to `print'");
    allocate(text.length);
    machine.state.slot(standardStreams).output((index > 0 ? between : "") + beforeZero(text) + after);
  }
  emitLine("");
  return call.give();
}

function type(call: Call): Result {
  if (!call.has(1)) {
    const problem = call.choose({ "2.2": undefined, "3.0": "no argument", "3.1": "value expected" });
    return problem ? call.refuse(1, problem) : call.fail("no parameter to function 'type'");
  }
  return call.give(typeName(call.at(1)), call.machine.tagOf(call.at(1)).id);
}

function tonumber(call: Call): Result {
  const number = call.machine.toNumber(call.at(1));
  return number === undefined && call.choose({ "2.2": false, "2.5": true, "3.2": false })
    ? call.give()
    : number;
}

/** C's `strtol`, which takes no digits at all for 0, and from Lua 4.0 on `strtoul`. */
function readInBase(text: string, base: number, isUnsigned: boolean): number | undefined {
  const [opening, sign] = /^[ \t-\r]*([-+]?)/.exec(text)!;
  let digits = beforeZero(text).slice(opening.length).trimEnd();
  if (digits === "") return isUnsigned || sign ? undefined : 0;
  if ((base === 16 || base === 0) && /^0x[\da-f]/i.test(digits)) [base, digits] = [16, digits.slice(2)];
  base ||= digits[0] === "0" ? 8 : 10;
  const limit = 2n ** (isUnsigned ? 64n : 63n);
  let magnitude = 0n;
  for (const digit of digits) {
    if (!(parseInt(digit, 36) < base)) return undefined;
    if (magnitude < limit) magnitude = magnitude * BigInt(base) + BigInt(parseInt(digit, 36));
  }
  if (magnitude >= limit) return Number(sign === "-" && !isUnsigned ? -limit : limit);
  return Number(sign === "-" ? (isUnsigned ? (limit - magnitude) % limit : -magnitude) : magnitude);
}

function tonumberInBase(call: Call): Result {
  const isStrict = call.machine.isSince("4.0");
  const base = call.int(2, 10);
  if (base === 10) {
    if (isStrict) call.any(1);
    return tonumber(call);
  }
  const text = call.string(1);
  if (base < (isStrict ? 2 : 0) || base > 36) call.refuse(2, "base out of range");
  const number = readInBase(text, base, isStrict);
  // Lua 3.1 keeps what `strtol` gives in an unsigned variable.
  return number !== undefined && number < 0 && call.machine.isBefore("3.2") ? number + 2 ** 64 : number;
}

function error(call: Call, message: string | undefined): never {
  return message === undefined
    ? abandon(call.site, "error without a message")
    : call.fail(beforeZero(message));
}

function assert(call: Call): Result {
  const { machine } = call;
  const condition = machine.isSince("4.0") ? call.any(1) : call.at(1);
  if (condition !== undefined) return call.give();
  if (machine.isBefore("3.1")) call.fail("assertion failed!");
  call.fail(`assertion failed!  ${call.string(2, "").slice(0, call.choose({ "3.1": 100, "4.0": 90 }))}`);
}

function seterrormethod(call: Call): Value {
  const removes = call.machine.isBefore("3.1") && call.any(1) === undefined;
  return swapHandler(call.machine, removes ? undefined : call.function(1));
}

export const basicFunctions = /* @__PURE__ */ new Part(
  {
    assert: { "2.4": assert },
    error: {
      "2.2": (call) => error(call, call.machine.toText(call.at(1)) ?? "(no message)"),
      "3.1": (call) => error(call, call.machine.toText(call.at(1))),
      "4.0": (call) => error(call, call.has(1) ? call.string(1) : undefined),
    },
    print: {
      "2.2": printLines((call, value) =>
        typeof value === "number" ? formatGeneral(value, 6) : display(call, value),
      ),
      "2.4": printLines(display),
      "3.1": (call) => start(call.site, printRow(call)),
    },
    print_stack: { "2.2": printError, "3.2": undefined },
    seterrormethod: { "3.0": seterrormethod, "4.0": undefined },
    tonumber: { "2.2": tonumber, "3.1": tonumberInBase },
    tostring: { "2.4": (call) => display(call, call.at(1)), "4.0": (call) => display(call, call.any(1)) },
    type: {
      "2.2": withShortcut(
        type,
        (checked) =>
          (site, ...values) =>
            site & WANTS_ALL || values.length === 0 ? checked(site, ...values) : typeName(values[0]),
      ),
      "4.0": withShortcut(
        (call) => typeName(call.any(1)),
        (checked) =>
          function (site, value) {
            return arguments.length > 1 ? typeName(value) : checked(site);
          },
      ),
    },
  },
  {
    variables: {
      _VERSION_: { "2.5": ({ version }) => `Lua ${version}`, "3.0": undefined },
      _VERSION: { "3.0": ({ version }) => `Lua ${version}` },
      _ALERT: { "3.2": () => alert },
      _ERRORMESSAGE: { "3.2": () => standardHandler },
    },
  },
);
