import { openFile, openPipe } from "#platform";
import { NATIVE } from "../../../../core/model/sites.js";
import type { State } from "../../../../core/model/state.js";
import { type Result, Userdata, type Value } from "../../../../core/model/values.js";
import { LuaFile } from "../../../../lib/io/file.js";
import { openFiles } from "../../../../lib/io/open-files.js";
import { flushAll } from "../../../../lib/streams.js";
import { attempt } from "../../../../lib/system-results.js";
import { INVALID_ARGUMENT, type OpenMode, SystemError } from "../../../../platform/system.js";
import type { Machine } from "../../model/machine.js";
import { getGlobal, setGlobal } from "../../operations/globals.js";
import type { Call } from "../framework/arguments.js";

export type Handle = Userdata<LuaFile>;
export type Direction = "_INPUT" | "_OUTPUT";

/** The key of `state.slot`: the standard files, and the current ones where no global holds them. */
export function handles(state: State): Record<Direction | "_STDIN" | "_STDOUT" | "_STDERR", Handle> {
  const { stdin, stdout, stderr } = state.slot(openFiles).standard;
  for (const handle of [stdin, stdout, stderr]) handle.meta = (state.language as Machine).openFile.ofOthers;
  return { _INPUT: stdin, _OUTPUT: stdout, _STDIN: stdin, _STDOUT: stdout, _STDERR: stderr };
}

export function standardFile({ machine }: Call, direction: Direction): Handle {
  return machine.state.slot(handles)[direction === "_INPUT" ? "_STDIN" : "_STDOUT"];
}

export function asHandle(call: Call, value: Value): Handle | undefined {
  if (!(value instanceof Userdata && value.payload instanceof LuaFile)) return undefined;
  return value.payload.isClosed ? call.fail("cannot access a closed file") : (value as Handle);
}

/** From Lua 3.0 on it is in a global. */
export function currentFile(call: Call, direction: Direction): Handle {
  if (call.machine.isBefore("3.0")) return call.machine.state.slot(handles)[direction];
  const shown = call.choose({ "3.0": direction, "3.1": `\`${direction}'` });
  const handle = asHandle(call, getGlobal(NATIVE, undefined, direction) as Value);
  return handle ?? call.fail(`global variable ${shown} is not a file handle`);
}

export function setCurrentFile(call: Call, direction: Direction, handle: Handle): Handle {
  if (call.machine.isSince("3.0")) setGlobal(NATIVE, undefined, direction, handle);
  else call.machine.state.slot(handles)[direction] = handle;
  return handle;
}

/** With `takesPipes`, a name that begins with `|` is a command. */
export function openHandle({ machine }: Call, name: string, access: string, takesPipes = false): Handle {
  const [, letter, rest] = /^([rwa]?)(.*)/s.exec(access)!;
  const mode = (letter + (rest.includes("+") ? "+" : "")) as OpenMode;
  const isPipe = takesPipes && name[0] === "|";
  if (isPipe) flushAll();
  const device = letter && (isPipe ? openPipe(name.slice(1), mode as "r" | "w") : openFile(name, mode));
  if (!device) throw new SystemError(INVALID_ARGUMENT);
  const handle = machine.state.slot(openFiles).adopt(device, mode);
  handle.meta = machine.openFile.ofOthers;
  return handle;
}

/** The standard files stay open. */
export function closeHandle({ machine }: Call, handle: Handle): void {
  if (handle.payload.flushDevice) return;
  handle.meta = machine.closedFile.ofOthers;
  handle.payload.close();
}

/** What `action` gives, or the version's sign of success if that is nothing, or its results for a failure. */
export function outcomeOf(call: Call, action: () => Value | void): Result {
  const outcome = attempt(action);
  if (!(outcome instanceof SystemError))
    return outcome ?? call.choose<Value>({ "2.2": 1, "2.5": call.machine.success });
  const count = call.choose({ "2.2": 1, "2.5": 2, "3.2": 3 });
  return call.give(...[undefined, outcome.message, outcome.errno].slice(0, count));
}
