import { argumentTypeError, checkIndex, checkString, libraryError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { formatGeneral } from "../../core/numbers/number-format.js";
import { noResults, results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { recordOf } from "../../core/tables/table.js";
import { Float, Userdata, type Result, type Table, type Value } from "../../core/model/values.js";
import { addressOf } from "../base/tostring.js";
import { addMissing } from "../install.js";
import { checkOption } from "../options.js";
import { attempt, exitResults, failureResults, systemResults } from "../system-results.js";
import { LuaFile } from "./file.js";
import { lineIterator, readFormats } from "./reading.js";

/** A file as a script holds it. */
export type Handle = Userdata<LuaFile>;

export function isHandle(value: Value): value is Handle {
  return value instanceof Userdata && value.payload instanceof LuaFile;
}

export function checkHandle(site: Site, value: Value, name: string, given?: number): Handle {
  return isHandle(value) ? value : argumentTypeError(site, value, 1, name, given, "FILE*");
}

export function checkOpen(site: Site, value: Value, name: string, given?: number): Handle {
  const handle = checkHandle(site, value, name, given);
  return handle.payload.isClosed ? libraryError(site, "attempt to use a closed file") : handle;
}

/** `first` is the argument position of the first value. */
export function writeValues(
  site: Site,
  handle: Handle,
  values: Value[],
  first: number,
  name: string,
): Result {
  try {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      // Unlike `tostring`, `write` adds no ".0" to a float.
      const text =
        value instanceof Float && !current.state.dialect.roundTripsFloats
          ? formatGeneral(value.value, 14)
          : value;
      handle.payload.write(typeof text === "string" ? text : checkString(site, text, first + index, name));
    }
    return handle;
  } catch (caught) {
    return failureResults(site, caught);
  }
}

export function closeFile(site: Site, { payload: file }: Handle): Result {
  if (file.flushDevice) return results(site, [undefined, "cannot close standard file"]);
  return systemResults(site, () => {
    const status = file.close();
    return status ? exitResults(site, status) : true;
  });
}

export function flushFile(site: Site, handle: Handle): Result {
  return systemResults(site, () => (handle.payload.flush(), true));
}

function close(site: Site, self?: Value): Result {
  return closeFile(site, checkOpen(site, self, "?", arguments.length));
}

function flush(site: Site, self?: Value): Result {
  return flushFile(site, checkOpen(site, self, "?", arguments.length));
}

function lines(site: Site, self?: Value, ...formats: Value[]): Result {
  return lineIterator(site, checkOpen(site, self, "?", arguments.length), formats, "?", false);
}

function read(site: Site, self?: Value, ...formats: Value[]): Result {
  return readFormats(site, checkOpen(site, self, "?", arguments.length).payload, formats, 2, "?");
}

function seek(site: Site, self?: Value, whence: Value = "cur", offset: Value = 0): Result {
  const file = checkOpen(site, self, "?", arguments.length).payload;
  const origin = checkOption(site, whence, 2, "?", ["set", "cur", "end"]);
  return systemResults(site, () => file.seek(origin, checkIndex(site, offset, 3, "?")));
}

function setvbuf(site: Site, self?: Value, mode?: Value, size: Value = 0): Result {
  const handle = checkOpen(site, self, "?", arguments.length);
  const buffering = checkOption(site, mode, 2, "?", ["no", "full", "line"], arguments.length);
  checkIndex(site, size, 3, "?");
  handle.payload.buffering = buffering;
  return flushFile(site, handle);
}

function write(site: Site, self?: Value, ...values: Value[]): Result {
  return writeValues(site, checkOpen(site, self, "?", arguments.length), values, 2, "?");
}

function release(site: Site, self?: Value): Result {
  const file = checkHandle(site, self, "?", arguments.length).payload;
  if (!file.isClosed && !file.flushDevice) attempt(() => file.close());
  return noResults(site);
}

function describe(site: Site, self?: Value): string {
  const file = checkHandle(site, self, "?", arguments.length).payload;
  return `file (${file.isClosed ? "closed" : addressOf(file)})`;
}

export function fileMetatable(state: State): Table {
  const methods = recordOf(state.adapt("file", { close, flush, lines, read, seek, setvbuf, write }));
  const events = { __gc: release, __name: "FILE*", __tostring: describe };
  if (state.dialect.closesVariables) return recordOf({ __close: release, __index: methods, ...events });
  // Before there was `__close`, the methods' table was also the metatable.
  addMissing(methods, { __index: methods, ...events });
  return methods;
}
