import { environmentVariable, removeFile, renameFile, runCommand, temporaryName } from "#platform";
import { checkString, libraryError } from "../../core/operations/arguments.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import type { Result, Value } from "../../core/model/values.js";
import { NOT_IMPLEMENTED } from "../../platform/system.js";
import { installModule, modulePart } from "../install.js";
import { checkOption, optionalString } from "../options.js";
import { flushOutput } from "../streams.js";
import { attempt, exitResults, systemResults } from "../system-results.js";
import { calendar, clock, difftime, time } from "./clock.js";
import { exit } from "./exit.js";
import { date, timeOfDate } from "./time.js";

function execute(site: Site, command?: Value): Result {
  const line = optionalString(site, command, 1, "os.execute");
  flushOutput();
  const status = runCommand(line ?? "exit");
  if (line === undefined) return status?.code === 0;
  return status
    ? exitResults(site, status)
    : results(site, [undefined, "there is no shell here", NOT_IMPLEMENTED]);
}

function getenv(site: Site, name?: Value): Value {
  return environmentVariable(checkString(site, name, 1, "os.getenv", arguments.length));
}

function remove(site: Site, file?: Value): Result {
  const name = checkString(site, file, 1, "os.remove", arguments.length);
  return systemResults(site, () => (removeFile(name), true), name);
}

function rename(site: Site, from?: Value, to?: Value): Result {
  const oldName = checkString(site, from, 1, "os.rename", arguments.length);
  const newName = checkString(site, to, 2, "os.rename", arguments.length);
  return systemResults(site, () => (renameFile(oldName, newName), true));
}

/** Only the C locale exists. */
function setlocale(site: Site, locale?: Value, category: Value = "all"): Value {
  const name = optionalString(site, locale, 1, "os.setlocale");
  checkOption(site, category, 2, "os.setlocale", ["all", "collate", "ctype", "monetary", "numeric", "time"]);
  return !name || name === "C" || name === "POSIX" ? "C" : undefined;
}

function tmpname(site: Site): Value {
  const name = attempt(temporaryName);
  return typeof name === "string" ? name : libraryError(site, "unable to generate a unique filename");
}

/** Without the calendar and the time zones. */
export const osCoreLibrary: Library = {
  open: (state) =>
    void installModule(state, "os", {
      clock,
      difftime,
      execute,
      exit,
      getenv,
      remove,
      rename,
      setlocale,
      time,
      tmpname,
    }),
};

export const osTimeLibrary: Library = {
  open(state) {
    state.open(osCoreLibrary);
    state.slot(calendar).timeOfDate = timeOfDate;
  },
};

export const osDateLibrary: Library = modulePart(osCoreLibrary, "os", { date });

/** Stored modules that name it expect `os.time` to take a date. */
export const osLibrary: Library = osTimeLibrary;
