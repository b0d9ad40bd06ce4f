import { openFile } from "#platform";
import { allocate } from "../../../../core/model/meter.js";
import type { Result, Value } from "../../../../core/model/values.js";
import type { LuaFile } from "../../../../lib/io/file.js";
import { flushAll } from "../../../../lib/streams.js";
import { attempt } from "../../../../lib/system-results.js";
import { SystemError } from "../../../../platform/system.js";
import type { History } from "../../model/history.js";
import type { Machine } from "../../model/machine.js";
import type { Call } from "../framework/arguments.js";
import {
  asHandle,
  closeHandle,
  currentFile,
  type Direction,
  type Handle,
  handles,
  openHandle,
  outcomeOf,
  setCurrentFile,
  standardFile,
} from "./handles.js";
import { readLaidOut, writeLaidOut } from "./layouts.js";
import { type Body, Part } from "../framework/library.js";
import { readByLetter, readPattern, readWhile } from "./reading.js";

/** Up to Lua 2.4 there are no handles, so a new current file closes the one before. */
function replaceFile(direction: Direction, mode: string): Body {
  return (call) =>
    outcomeOf(call, () => {
      const isNamed = call.has(1) || mode === "a";
      const next = isNamed
        ? openHandle(call, call.string(1), mode, mode !== "a")
        : standardFile(call, direction);
      closeHandle(call, currentFile(call, direction));
      setCurrentFile(call, direction, next);
    });
}

function redirect(direction: Direction, mode: string): Body {
  return (call) =>
    outcomeOf(call, () => {
      if (mode === "a") return setCurrentFile(call, direction, openHandle(call, call.string(1), mode));
      if (!call.has(1)) closeHandle(call, currentFile(call, direction));
      const given = call.has(1) ? asHandle(call, call.at(1)) : standardFile(call, direction);
      return setCurrentFile(call, direction, given ?? openHandle(call, call.string(1), mode, true));
    });
}

/** Lua 2.2 tells whether the file was there: 2 if so. */
function appendAndTell(call: Call): Result {
  const existed = !(attempt(() => openFile(call.string(1), "r").close()) instanceof SystemError);
  return replaceFile("_OUTPUT", "a")(call) && (existed ? 2 : 1);
}

/** From Lua 3.1 on a first argument may be the file. Gives it, and the position of the next argument. */
function fileAndRest(call: Call, direction: Direction): [LuaFile, number] {
  const given = call.machine.isSince("3.1") ? asHandle(call, call.at(1)) : undefined;
  return given ? [given.payload, 2] : [currentFile(call, direction).payload, 1];
}

/** A file that cannot be read is at its end. */
function reader(read: (call: Call, file: LuaFile, first: number) => Value[]): Body {
  return (call) => {
    const values = attempt(() => read(call, ...fileAndRest(call, "_INPUT")));
    return values instanceof SystemError ? call.give() : call.give(...values);
  };
}

/** Reads by each argument in turn, up to the first that fails. */
function readEach(
  readOne: (call: Call, file: LuaFile, position: number) => Value,
  takesSeveral: boolean,
): Body {
  return reader((call, file, first) => {
    const values: Value[] = [];
    for (let position = first; position === first || (takesSeveral && call.has(position)); position++) {
      const value = call.has(position) ? readOne(call, file, position) : file.readLine(false);
      if (value === undefined) break;
      values.push(value);
    }
    return values;
  });
}

function readByPattern(call: Call, file: LuaFile, position: number): Value {
  const pattern = call.string(position);
  if (pattern !== ".*") return readPattern(call, file, pattern);
  return file.read(Infinity) || call.choose({ "2.5": "", "3.1": undefined, "3.2": "" });
}

function readByFormat(call: Call, file: LuaFile, position: number): Value {
  const count = call.numeric(position);
  if (count !== undefined) return file.read(Math.trunc(count)) || (Math.trunc(count) === 0 ? "" : undefined);
  const format = call.string(position);
  if (format[0] !== "*") call.fail("read patterns are deprecated");
  const value = readByLetter(file, format[1]);
  return value === null ? call.refuse(position, "invalid format") : value;
}

const read: History<Body> = {
  "2.2": reader((call, file) => [readLaidOut(call, file)]),
  "2.5": readEach(readByPattern, false),
  "3.2": readEach((call, file, position) => {
    const format = call.string(position);
    return /^\*[nlaw]$/.test(format) ? readByLetter(file, format[1])! : readByPattern(call, file, position);
  }, true),
  "4.0": readEach(readByFormat, true),
};

const readuntil = /* @__PURE__ */ reader((call, file) => {
  const readsAll = call.at(1) === undefined && call.machine.isSince("2.4");
  const last = readsAll ? undefined : call.string(1)[0];
  return [readWhile(file, (byte) => byte !== last)];
});

function write(call: Call): Result {
  const [file, first] = fileAndRest(call, "_OUTPUT");
  return outcomeOf(call, () => {
    for (let position = first; call.has(position); position++) {
      const text = call.string(position);
      allocate(text.length);
      file.write(text);
    }
  });
}

function handleAt(call: Call, position: number): Handle {
  return asHandle(call, call.at(position)) ?? call.refuse(position, "invalid file handle");
}

function seek(call: Call): Result {
  const [{ payload }, whence, offset] = [handleAt(call, 1), call.string(2, "cur"), call.long(3, 0)];
  if (whence !== "set" && whence !== "cur" && whence !== "end") call.refuse(2, "invalid mode");
  return outcomeOf(call, () => payload.seek(whence, offset));
}

function standard(name: keyof ReturnType<typeof handles>): History<(machine: Machine) => Value> {
  return { "3.0": ({ state }) => state.slot(handles)[name] };
}

export const fileFunctions = /* @__PURE__ */ new Part(
  {
    appendto: { "2.2": appendAndTell, "2.4": replaceFile("_OUTPUT", "a"), "2.5": redirect("_OUTPUT", "a") },
    closefile: {
      "3.2": (call) => {
        attempt(() => closeHandle(call, handleAt(call, 1)));
        return call.give();
      },
      "4.0": (call) => outcomeOf(call, () => closeHandle(call, handleAt(call, 1))),
    },
    flush: {
      "3.2": (call) => outcomeOf(call, () => (call.has(1) ? handleAt(call, 1).payload.flush() : flushAll())),
    },
    openfile: { "3.2": (call) => outcomeOf(call, () => openHandle(call, call.string(1), call.string(2))) },
    read,
    readfrom: { "2.2": replaceFile("_INPUT", "r"), "2.5": redirect("_INPUT", "r") },
    readuntil: { "2.2": readuntil, "2.5": undefined },
    seek: { "3.2": seek },
    write: {
      "2.2": (call) => {
        const outcome = attempt(() => writeLaidOut(call, currentFile(call, "_OUTPUT").payload));
        return outcome instanceof SystemError ? undefined : outcome;
      },
      "2.5": write,
    },
    writeto: { "2.2": replaceFile("_OUTPUT", "w"), "2.5": redirect("_OUTPUT", "w") },
  },
  {
    reachesOut: true,
    variables: {
      _INPUT: standard("_INPUT"),
      _OUTPUT: standard("_OUTPUT"),
      _STDIN: standard("_STDIN"),
      _STDOUT: standard("_STDOUT"),
      _STDERR: standard("_STDERR"),
    },
  },
);
