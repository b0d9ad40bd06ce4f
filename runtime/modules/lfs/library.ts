/** LuaFileSystem 1.8.0. */
import { changeFolder, currentFolder, makeFolder, makeLink, removeFolder, setFileTimes } from "#platform";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Library, State } from "../../core/model/state.js";
import type { Result, Table, Value } from "../../core/model/values.js";
import { isTruthy } from "../../core/model/values.js";
import { checkDouble, checkIndex, checkString } from "../../core/operations/arguments.js";
import { rawSetString, recordOf } from "../../core/tables/table.js";
import { checkOption } from "../../lib/options.js";
import { attempt, systemResults } from "../../lib/system-results.js";
import { offer } from "../offer.js";
import { attributes, symlinkattributes } from "./attributes.js";
import { dir } from "./listing.js";
import { checkOpenFile, lock, lockFolder, unlock } from "./locks.js";

function chdir(site: Site, folder?: Value): Result {
  const path = checkString(site, folder, 1, "lfs.chdir", arguments.length);
  const failure = attempt(() => changeFolder(path));
  return failure
    ? results(site, [undefined, `Unable to change working directory to '${path}'\n${failure.message}\n`])
    : true;
}

function currentdir(site: Site): Result {
  return systemResults(site, currentFolder, "get_dir getcwd() failed");
}

function mkdir(site: Site, folder?: Value): Result {
  const path = checkString(site, folder, 1, "lfs.mkdir", arguments.length);
  return systemResults(site, () => (makeFolder(path), true));
}

function rmdir(site: Site, folder?: Value): Result {
  const path = checkString(site, folder, 1, "lfs.rmdir", arguments.length);
  return systemResults(site, () => (removeFolder(path), true));
}

function link(site: Site, existing?: Value, added?: Value, isSymbolic?: Value): Result {
  const target = checkString(site, existing, 1, "lfs.link", arguments.length);
  const name = checkString(site, added, 2, "lfs.link", arguments.length);
  return systemResults(site, () => (makeLink(target, name, isTruthy(isSymbolic)), true));
}

function touch(site: Site, file?: Value, accessed?: Value, modified?: Value): Result {
  const path = checkString(site, file, 1, "lfs.touch", arguments.length);
  const access =
    arguments.length < 3 ? Date.now() / 1000 : Math.trunc(checkDouble(site, accessed ?? 0, 2, "lfs.touch"));
  const modification = modified === undefined ? access : checkIndex(site, modified, 3, "lfs.touch");
  return systemResults(site, () => (setFileTimes(path, access, modification), true));
}

/** Every file is binary. */
function setmode(site: Site, handle?: Value, mode?: Value): Result {
  checkOpenFile(site, handle, "setmode", arguments.length);
  checkOption(site, mode, 2, "lfs.setmode", ["binary", "text"], arguments.length);
  return results(site, [true, "binary"]);
}

function lfsModule(state: State): Table {
  const module = recordOf({
    _VERSION: "LuaFileSystem 1.8.0",
    _DESCRIPTION: "Moonlift's own module with the interface of LuaFileSystem",
    _COPYRIGHT: "Moonlift, under the MIT licence",
    attributes,
    symlinkattributes,
    chdir,
    currentdir,
    dir,
    link,
    lock,
    lock_dir: lockFolder,
    mkdir,
    rmdir,
    setmode,
    touch,
    unlock,
  });
  // Programs that were written for Lua 5.1 count on the global, which LuaFileSystem still sets.
  rawSetString(state.globals, "lfs", module);
  return module;
}

export const lfsLibrary: Library = {
  open(state) {
    if (!state.sandboxed) offer(state, "lfs", lfsModule);
  },
};
