/** Files in memory have no folders, links or times. They all lie in the one folder `.`. */
import { NOT_A_FOLDER, NOT_IMPLEMENTED, SystemError, type FileStatus } from "../system.js";
import { fileNames, openFile } from "./memory-files.js";

const FOLDER_MODE = 0o040755;
const FILE_MODE = 0o100644;

function isTheFolder(name: string): boolean {
  return /^(\.\/*|\/+)$/.test(name);
}

export function fileStatus(name: string, _followsLink = true): FileStatus {
  const size = isTheFolder(name) ? 0n : BigInt(openFile(name, "r").size!());
  const unknown = { dev: 0n, ino: 0n, uid: 0n, gid: 0n, rdev: 0n, access: 0n, modification: 0n, change: 0n };
  return {
    mode: isTheFolder(name) ? FOLDER_MODE : FILE_MODE,
    ...unknown,
    nlink: 1n,
    size,
    blocks: 0n,
    blksize: 0n,
  };
}

export function changeFolder(name: string): void {
  if (fileStatus(name).mode !== FOLDER_MODE) throw new SystemError(NOT_A_FOLDER, "Not a directory");
}

export function readFolder(name: string): string[] {
  changeFolder(name);
  return fileNames();
}

export function currentFolder(): string {
  return ".";
}

function unavailable(): never {
  throw new SystemError(NOT_IMPLEMENTED);
}

export {
  unavailable as linkTarget,
  unavailable as lockFile,
  unavailable as makeFolder,
  unavailable as makeLink,
  unavailable as removeFolder,
  unavailable as setFileTimes,
};
