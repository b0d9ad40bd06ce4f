/** The one place where the runtime meets Node. The browser folder has the same exports. */
import { isatty } from "node:tty";

export { sleep } from "./calls.js";
export { lockFile, openPipe, runCommand } from "./commands.js";
export { commandLine, environmentVariable } from "./environment.js";
export { openFile, removeFile, renameFile, temporaryName } from "./files.js";
export {
  changeFolder,
  currentFolder,
  fileStatus,
  linkTarget,
  makeFolder,
  makeLink,
  readFolder,
  removeFolder,
  setFileTimes,
} from "./folders.js";
export { collectNow, heapBytes, heapLimit, releaseWeakTargets } from "./memory.js";
export { mayBeTerminal, readInput, seekStream, writeOutput } from "./standard-streams.js";
export { localZone } from "./time-zone.js";

export function isTerminal(descriptor: number): boolean {
  return isatty(descriptor);
}

/** The first `length` of `bytes`. */
export function byteString(bytes: Uint8Array, length: number): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, length).toString("latin1");
}

export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function atExit(action: () => void): void {
  process.on("exit", action);
}

/** Once nothing else is left to do, unless the process is ended first. */
export function whenIdle(action: () => void): void {
  process.once("beforeExit", action);
}

/** In a worker, it ends only the worker. */
export function exitProcess(status: number): void {
  process.exit(status);
}
