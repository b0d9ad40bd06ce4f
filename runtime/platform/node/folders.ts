import {
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  opendirSync,
  openSync,
  readlinkSync,
  realpathSync,
  rmdirSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { isUtf8 } from "./environment.js";
import { NOT_IMPLEMENTED, SystemError, type FileStatus } from "../system.js";
import { pathOf, systemCall } from "./calls.js";

const NANOSECONDS = 1_000_000_000n;

function secondsOf(nanoseconds: bigint): bigint {
  return (nanoseconds - (nanoseconds < 0n ? NANOSECONDS - 1n : 0n)) / NANOSECONDS;
}

export function fileStatus(name: string, followsLink = true): FileStatus {
  const status = systemCall(() => (followsLink ? statSync : lstatSync)(pathOf(name), { bigint: true }));
  const { dev, ino, nlink, uid, gid, rdev, size, blocks, blksize } = status;
  const [access, modification, change] = [status.atimeNs, status.mtimeNs, status.ctimeNs].map(secondsOf);
  const counts = { dev, ino, nlink, uid, gid, rdev, access, modification, change, size, blocks, blksize };
  return { mode: Number(status.mode), ...counts };
}

/** Without `.` and `..`, in the system's own order, which `readdirSync` would sort. */
export function readFolder(name: string): string[] {
  return systemCall(() => {
    const folder = opendirSync(pathOf(name), { encoding: "latin1", bufferSize: 256 });
    try {
      const names: string[] = [];
      for (let entry; (entry = folder.readSync()) !== null;) names.push(entry.name);
      return names;
    } finally {
      folder.closeSync();
    }
  });
}

export function makeFolder(name: string): void {
  systemCall(() => mkdirSync(pathOf(name), 0o775));
}

export function removeFolder(name: string): void {
  systemCall(() => rmdirSync(pathOf(name)));
}

export function currentFolder(): string {
  return systemCall(() => realpathSync.native(".", "latin1"));
}

export function changeFolder(name: string): void {
  const path = pathOf(name);
  if (isUtf8(name)) return enter(path.toString());
  // Node takes only text here, but on Linux an open folder has a second name.
  const descriptor = systemCall(() => openSync(path, "r"));
  try {
    enter(`/proc/self/fd/${descriptor}`);
  } finally {
    closeSync(descriptor);
  }
}

function enter(folder: string): void {
  try {
    systemCall(() => process.chdir(folder));
  } catch (caught) {
    const isInWorker = (caught as NodeJS.ErrnoException).code === "ERR_WORKER_UNSUPPORTED_OPERATION";
    throw isInWorker ? new SystemError(NOT_IMPLEMENTED) : caught;
  }
}

export function makeLink(target: string, name: string, isSymbolic: boolean): void {
  systemCall(() => (isSymbolic ? symlinkSync : linkSync)(pathOf(target), pathOf(name)));
}

export function linkTarget(name: string): string {
  return systemCall(() => readlinkSync(pathOf(name), "latin1"));
}

/** In seconds. Node takes a negative number for the present, but not a negative numeral. */
export function setFileTimes(name: string, access: number, modification: number): void {
  systemCall(() => utimesSync(pathOf(name), String(access), String(modification)));
}
