import {
  environmentVariable,
  processorSeconds,
  removeFile,
  renameFile,
  runCommand,
  temporaryName,
} from "#platform";
import { NATIVE } from "../../../../core/model/sites.js";
import type { Result, Value } from "../../../../core/model/values.js";
import { momentAt } from "../../../../lib/os/calendar.js";
import { formatDate } from "../../../../lib/os/date-format.js";
import { exit } from "../../../../lib/os/exit.js";
import { flushAll, standardStreams } from "../../../../lib/streams.js";
import type { Call } from "../framework/arguments.js";
import { outcomeOf } from "./handles.js";
import { Part } from "../framework/library.js";

/** The status as C's `system` returns it. */
function execute(call: Call): number {
  const command = call.string(1);
  flushAll();
  const status = runCommand(command);
  if (!status) return -1;
  return status.reason === "exit" ? status.code * 256 : status.code;
}

/** Only the C locale exists. */
function setlocale(call: Call): Value {
  if (!/^(all|collate|ctype|monetary|numeric|time)$/.test(call.string(2, "all")))
    call.refuse(2, "invalid option");
  return /^(C|POSIX|)$/.test(call.string(1)) ? "C" : undefined;
}

function beep(call: Call): Result {
  call.machine.state.slot(standardStreams).output("\x07");
  return call.give();
}

function exitWithMessage(call: Call): never {
  const message = call.at(1);
  if (typeof message === "string") call.machine.state.slot(standardStreams).errorOutput(`${message}\n`);
  exit(NATIVE, 1);
}

export const systemFunctions = /* @__PURE__ */ new Part(
  {
    beep: { "2.2": beep, "2.4": undefined },
    execute: { "2.2": execute },
    exit: {
      "2.2": exitWithMessage,
      "2.4": (call) => exit(NATIVE, call.numeric(1) === undefined ? 1 : call.int(1)),
      "4.0": (call) => exit(NATIVE, call.int(1, 0)),
    },
    getenv: { "2.2": (call) => environmentVariable(call.string(1)) },
    ioerror: { "2.4": (call) => call.give(), "2.5": undefined },
    remove: { "2.2": (call) => outcomeOf(call, () => removeFile(call.string(1))) },
    rename: { "2.4": (call) => outcomeOf(call, () => renameFile(call.string(1), call.string(2))) },
    setlocale: { "3.1": setlocale },
    tmpname: { "2.4": (call) => outcomeOf(call, temporaryName) },
  },
  { reachesOut: true },
);

function formatNow(format: string, refuse: () => never): string {
  return formatDate(format, momentAt(Math.floor(Date.now() / 1000), false)!, refuse);
}

function date(call: Call): string {
  const refuse = (): never => call.fail("invalid `date' format");
  return formatNow(call.string(1, "%c"), refuse) || refuse();
}

function numbersOfNow(call: Call, format: string): Result {
  return call.give(
    ...formatNow(format, () => call.refuse(1))
      .split(" ")
      .map(Number),
  );
}

export const timeFunctions = /* @__PURE__ */ new Part({
  clock: { "3.1": processorSeconds },
  date: { "2.2": (call) => numbersOfNow(call, "%d %m %Y"), "2.4": date },
  time: { "2.2": (call) => numbersOfNow(call, "%H %M %S"), "2.4": undefined },
});
