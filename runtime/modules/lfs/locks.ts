import { lockFile, makeLink, removeFile } from "#platform";
import { noResults, results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import type { Site } from "../../core/model/sites.js";
import { Userdata, type Result, type Table, type Value } from "../../core/model/values.js";
import { argumentTypeError, checkIndex, checkString, libraryError } from "../../core/operations/arguments.js";
import { recordOf } from "../../core/tables/table.js";
import { watchFinalizer } from "../../lib/garbage/finalizers.js";
import type { LuaFile } from "../../lib/io/file.js";
import { checkHandle } from "../../lib/io/methods.js";
import { attempt } from "../../lib/system-results.js";
import { BAD_DESCRIPTOR, INVALID_ARGUMENT, SystemError, type Lock } from "../../platform/system.js";

const LOCK_TYPE = "lock metatable";
const LOCKS: Record<string, Lock> = { r: "shared", w: "exclusive", u: "unlock" };

/** These functions give no `errno` with their message. */
function briefResults(site: Site, action: () => Value): Result {
  const outcome = attempt(action);
  return outcome instanceof SystemError ? results(site, [undefined, outcome.message]) : outcome;
}

export function checkOpenFile(site: Site, value: Value, name: string, given: number): LuaFile {
  const file = checkHandle(site, value, `lfs.${name}`, given).payload;
  return file.isClosed ? libraryError(site, `${name}: closed file`) : file;
}

/** The range is only checked: a lock is on the whole file. */
function setLock(site: Site, { device, mode }: LuaFile, lock: Lock, range: number[]): Result {
  const [start, length] = range;
  const lacksAccess = lock === "shared" ? mode === "w" || mode === "a" : lock === "exclusive" && mode === "r";
  return briefResults(site, () => {
    if (start < 0 || start + length < 0) throw new SystemError(INVALID_ARGUMENT);
    if (lacksAccess || device.descriptor === undefined) throw new SystemError(BAD_DESCRIPTOR);
    lockFile(device.descriptor, lock);
    return true;
  });
}

export function lock(site: Site, handle?: Value, kind?: Value, start: Value = 0, length: Value = 0): Result {
  const file = checkOpenFile(site, handle, "lock", arguments.length);
  const [letter] = checkString(site, kind, 2, "lfs.lock", arguments.length);
  const range = [start, length].map((value, index) => checkIndex(site, value, 3 + index, "lfs.lock"));
  return setLock(site, file, LOCKS[letter] ?? libraryError(site, "lock: invalid mode"), range);
}

export function unlock(site: Site, handle?: Value, start: Value = 0, length: Value = 0): Result {
  const file = checkOpenFile(site, handle, "unlock", arguments.length);
  const range = [start, length].map((value, index) => checkIndex(site, value, 2 + index, "lfs.unlock"));
  return setLock(site, file, "unlock", range);
}

class FolderLock {
  /** Nothing once it is freed. */
  constructor(public link: string | undefined) {}
}

function free(site: Site, self?: Value): Result {
  if (!(self instanceof Userdata && self.payload instanceof FolderLock))
    argumentTypeError(site, self, 1, "?", arguments.length, LOCK_TYPE);
  const { link } = self.payload;
  self.payload.link = undefined;
  if (link !== undefined) attempt(() => removeFile(link));
  return noResults(site);
}

/** The key of `state.slot`. */
function lockMetatable(): Table {
  return recordOf({ __name: LOCK_TYPE, __index: recordOf({ free }), __gc: free });
}

/** Making a link is atomic, and fails if it exists. */
export function lockFolder(site: Site, folder?: Value): Result {
  const link = `${checkString(site, folder, 1, "lfs.lock_dir", arguments.length)}/lockfile.lfs`;
  return briefResults(site, () => {
    makeLink("lock", link, true);
    const held = new Userdata(new FolderLock(link), current.state.slot(lockMetatable));
    watchFinalizer(held);
    return held;
  });
}
