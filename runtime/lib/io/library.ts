import { openFile, openPipe, removeFile, temporaryName } from "#platform";
import { argumentError, checkAny, checkString, libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { current } from "../../core/model/current.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import type { Result, Value } from "../../core/model/values.js";
import { SystemError, type OpenMode } from "../../platform/system.js";
import { installModule } from "../install.js";
import { flushAll } from "../streams.js";
import { attempt, systemResults } from "../system-results.js";
import { checkOpen, closeFile, flushFile, isHandle, writeValues, type Handle } from "./methods.js";
import { openFiles, type OpenFiles } from "./open-files.js";
import { lineIterator, readFormats } from "./reading.js";

type Direction = "input" | "output";

function files(): OpenFiles {
  return current.state.slot(openFiles);
}

function openHandle(name: string, mode: OpenMode): Handle {
  return files().adopt(openFile(name, mode), mode);
}

function openOrRaise(site: Site, name: string, mode: OpenMode): Handle {
  const handle = attempt(() => openHandle(name, mode));
  return handle instanceof SystemError
    ? libraryError(site, `cannot open file '${name}' (${handle.message})`)
    : handle;
}

function defaultFile(site: Site, direction: Direction): Handle {
  const handle = files()[direction];
  return handle.payload.isClosed ? libraryError(site, `default ${direction} file is closed`) : handle;
}

function chooseDefault(site: Site, direction: Direction, file: Value): Handle {
  const name = coerceToString(file);
  if (name !== undefined) files()[direction] = openOrRaise(site, name, direction === "input" ? "r" : "w");
  else if (file !== undefined) files()[direction] = checkOpen(site, file, `io.${direction}`);
  return files()[direction];
}

function close(site: Site, file?: Value): Result {
  return closeFile(site, checkOpen(site, arguments.length < 2 ? files().output : file, "io.close"));
}

function flush(site: Site): Result {
  return flushFile(site, defaultFile(site, "output"));
}

function input(site: Site, file?: Value): Result {
  return chooseDefault(site, "input", file);
}

function output(site: Site, file?: Value): Result {
  return chooseDefault(site, "output", file);
}

function lines(site: Site, file?: Value, ...formats: Value[]): Result {
  if (file === undefined)
    return lineIterator(site, checkOpen(site, files().input, "io.lines"), formats, "io.lines", false);
  const handle = openOrRaise(site, checkString(site, file, 1, "io.lines"), "r");
  return results(site, [lineIterator(site, handle, formats, "io.lines", true), undefined, undefined, handle]);
}

function open(site: Site, file?: Value, access: Value = "r"): Result {
  const name = checkString(site, file, 1, "io.open", arguments.length);
  const mode = /^([rwa]\+?)b*$/.exec(checkString(site, access, 2, "io.open"))?.[1];
  if (mode === undefined) argumentError(site, 2, "io.open", "invalid mode");
  return systemResults(site, () => openHandle(name, mode as OpenMode), name);
}

function popen(site: Site, program?: Value, access: Value = "r"): Result {
  const command = checkString(site, program, 1, "io.popen", arguments.length);
  const mode = checkString(site, access, 2, "io.popen");
  if (mode !== "r" && mode !== "w") argumentError(site, 2, "io.popen", "invalid mode");
  flushAll();
  return files().adopt(openPipe(command, mode) ?? libraryError(site, "'popen' not supported"), mode);
}

function read(site: Site, ...formats: Value[]): Result {
  return readFormats(site, defaultFile(site, "input").payload, formats, 1, "io.read");
}

function tmpfile(site: Site): Result {
  return systemResults(site, () => {
    const name = temporaryName();
    const handle = openHandle(name, "w+");
    removeFile(name);
    return handle;
  });
}

function type(site: Site, value?: Value): Value {
  checkAny(site, 1, "io.type", arguments.length);
  if (!isHandle(value)) return undefined;
  return value.payload.isClosed ? "closed file" : "file";
}

function write(site: Site, ...values: Value[]): Result {
  return writeValues(site, defaultFile(site, "output"), values, 1, "io.write");
}

export const ioLibrary: Library = {
  open(state) {
    const functions = { close, flush, input, lines, open, output, popen, read, tmpfile, type, write };
    installModule(state, "io", { ...functions, ...state.slot(openFiles).standard });
  },
};
