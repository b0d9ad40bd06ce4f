import { closeSync, lstatSync, openSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encodeText } from "../../core/model/text.js";
import type { Device, OpenMode } from "../system.js";
import { openFileStatus, pathOf, readBlock, systemCall, writeAll } from "./calls.js";

export function openFile(name: string, mode: OpenMode): Device {
  const descriptor = systemCall(() => openSync(pathOf(name), mode));
  const status = openFileStatus(descriptor);
  const hasPositions = status.isFile() || status.isBlockDevice();
  return {
    read: (position) => readBlock(descriptor, hasPositions ? position : null),
    write: (bytes, position) =>
      writeAll(descriptor, bytes, hasPositions && mode[0] !== "a" ? position : null),
    size: status.isFIFO() || status.isSocket() ? undefined : () => Number(openFileStatus(descriptor).size),
    descriptor,
    close: () => systemCall(() => closeSync(descriptor)),
  };
}

export function removeFile(name: string): void {
  const path = pathOf(name);
  systemCall(() => (lstatSync(path, { bigint: true }).isDirectory() ? rmdirSync(path) : unlinkSync(path)));
}

export function renameFile(from: string, to: string): void {
  systemCall(() => renameSync(pathOf(from), pathOf(to)));
}

/** The file is created, so that nobody else can take the name. */
export function temporaryName(): string {
  const path = join(tmpdir(), `lua_${Math.random().toString(36).slice(2, 12)}`);
  closeSync(systemCall(() => openSync(path, "wx", 0o600)));
  return encodeText(path);
}
