import { readFileSync } from "node:fs";
import {
  ILLEGAL_SEEK,
  seekTarget,
  SystemError,
  type OutputNumber,
  type StreamNumber,
  type Whence,
} from "../system.js";
import { openFileStatus, readBlock, writeAll } from "./calls.js";

const BROKEN_PIPE = 32;
/** What a shell reports for a program that SIGPIPE ended. Node ignores that signal. */
const BROKEN_PIPE_STATUS = 141;

/** Node cannot move a descriptor. So a stream that a script has moved has its position here, and any other `null`. */
const positions: (number | null)[] = [null, null, null];
/** How far the descriptor of the standard input has been read. */
let inputOffset = 0;
/** The exit flushes the output, which finds the broken pipe again. */
let isExiting = false;

/** By descriptor, because in a worker `process.stdout` only writes once the script has ended. */
export function writeOutput(output: OutputNumber, bytes: string): void {
  try {
    const position = positions[output];
    writeAll(output, bytes, position);
    if (position !== null) positions[output] = position + bytes.length;
  } catch (caught) {
    if (!(caught instanceof SystemError) || caught.errno !== BROKEN_PIPE) throw caught;
    if (!isExiting) {
      isExiting = true;
      process.exit(BROKEN_PIPE_STATUS);
    }
  }
}

export function readInput(): string {
  const bytes = readBlock(0, positions[0]);
  if (positions[0] === null) inputOffset += bytes.length;
  else positions[0] += bytes.length;
  return bytes;
}

/** Linux tells where a descriptor is. Elsewhere it is taken to have started at 0, or for writing, at the end. */
function offsetOf(stream: StreamNumber, size: number): number {
  try {
    return Number(/^pos:\s*(\d+)/.exec(readFileSync(`/proc/self/fdinfo/${stream}`, "latin1"))![1]);
  } catch {
    return stream === 0 ? inputOffset : size;
  }
}

/** C's `lseek`. */
export function seekStream(stream: StreamNumber, whence: Whence, offset: number): number {
  const status = openFileStatus(stream);
  if (!status.isFile() && !status.isBlockDevice()) {
    if (status.isCharacterDevice() && !mayBeTerminal(stream)) return 0;
    throw new SystemError(ILLEGAL_SEEK);
  }
  const size = Number(status.size);
  const own = offsetOf(stream, size);
  const target = seekTarget(whence, offset, positions[stream] ?? own, () => size);
  // Where it can, it uses the descriptor's own position, which other processes share.
  positions[stream] = target === own ? null : target;
  return target;
}

/** On Linux, the major number of /dev/null, /dev/zero and /dev/full. */
const MEMORY_DEVICES = 1n;

/** Asking for certain would load much of Node. */
export function mayBeTerminal(stream: StreamNumber): boolean {
  try {
    const status = openFileStatus(stream);
    return (
      status.isCharacterDevice() && !(process.platform === "linux" && status.rdev >> 8n === MEMORY_DEVICES)
    );
  } catch {
    return false;
  }
}
