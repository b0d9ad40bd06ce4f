import { fstatSync } from "node:fs";
import { SystemError, type OutputNumber } from "../system.js";
import { readBlock, writeAll } from "./calls.js";

const BROKEN_PIPE = 32;
/** What a shell reports for a program that SIGPIPE ended. Node ignores that signal. */
const BROKEN_PIPE_STATUS = 141;

/** By descriptor, because in a worker `process.stdout` only writes once the script has ended. */
export function writeOutput(output: OutputNumber, bytes: string): void {
  try {
    writeAll(output, bytes, null);
  } catch (caught) {
    if (!(caught instanceof SystemError) || caught.errno !== BROKEN_PIPE) throw caught;
    if (!exiting) {
      exiting = true;
      process.exit(BROKEN_PIPE_STATUS);
    }
  }
}

let exiting = false;

export function readInput(): string {
  return readBlock(0, null);
}

export function isTerminal(): boolean {
  try {
    return fstatSync(1).isCharacterDevice();
  } catch {
    return false;
  }
}
