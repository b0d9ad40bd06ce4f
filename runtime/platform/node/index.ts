/** The one place where the runtime meets Node. The browser folder has the same exports. */
import { decodeText, encodeText } from "../../core/model/text.js";

export { sleep } from "./calls.js";
export { openPipe, runCommand } from "./commands.js";
export { openFile, removeFile, renameFile, temporaryName } from "./files.js";
export { collectNow, heapBytes, releaseWeakTargets } from "./memory.js";
export { isTerminal, readInput, writeOutput } from "./standard-streams.js";

export function environmentVariable(name: string): string | undefined {
  const value = process.env[decodeText(name)];
  return typeof value === "string" && !name.includes("=") ? encodeText(value) : undefined;
}

/** As `arg` holds it from -1: the command, the script and the script's arguments. */
export function commandLine(): string[] {
  return process.argv.map(encodeText);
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
