import { atExit, mayBeTerminal, writeOutput } from "#platform";
import { current } from "../core/model/current.js";
import type { OutputNumber, SystemError } from "../platform/system.js";
import { attempt } from "./system-results.js";

/** Where a state's standard output and error lead. A host may replace either. Both carry byte strings. */
export interface Streams {
  output(bytes: string): void;
  errorOutput(bytes: string): void;
}

/** The key of `state.slot`. */
export function standardStreams(): Streams {
  return { output: bufferOutput, errorOutput: writeError };
}

/** As in C, so that a write fails about when it would there. */
export const BUFFER_SIZE = 4096;

interface Buffered {
  /** Writes what it holds. It keeps a failure for the script's next write, flush or close. */
  flushQuietly(): void;
}

const standardOutput: Buffered = { flushQuietly: flushOutput };
let pending = "";
let unflushed: Set<Buffered> | undefined;
let toTerminal: boolean | undefined;
/** By stream: a failed write that no script has been told of. */
const failures: (SystemError | void)[] = [];

function bufferOutput(bytes: string): void {
  if (pending === "") flushLater(standardOutput);
  pending += bytes;
  toTerminal ??= mayBeTerminal(1);
  if (pending.length > BUFFER_SIZE || (toTerminal && bytes.includes("\n"))) flushOutput();
}

/** Has a buffer written once the running script has returned, or at the exit of the process. */
export function flushLater(buffer: Buffered): void {
  if (unflushed === undefined) atExit(flushAll);
  unflushed ??= new Set();
  if (unflushed.size === 0) queueMicrotask(flushAll);
  unflushed.add(buffer);
}

/** For a buffer that will not be written again. */
export function forgetBuffer(buffer: Buffered): void {
  unflushed?.delete(buffer);
}

export function flushAll(): void {
  for (const buffer of unflushed ?? []) {
    forgetBuffer(buffer);
    buffer.flushQuietly();
  }
}

/** Call it before anyone else may write or wait: the host, another process, a read of the input. */
export function flushOutput(): void {
  if (pending === "") return;
  // The buffer is emptied last, so that a stack overflow in the call loses nothing.
  failures[1] = attempt(() => writeOutput(1, pending)) ?? failures[1];
  pending = "";
}

/** Throws the failure of any write to the stream since the last such call. */
export function reportFailure(stream: OutputNumber): void {
  const failure = failures[stream];
  if (failure === undefined) return;
  failures[stream] = undefined;
  throw failure;
}

function writeError(bytes: string): void {
  flushOutput();
  failures[2] = attempt(() => writeOutput(2, bytes));
}

/** Whether the standard output of a state is that of the process, and not its host's function. */
export function writesToProcess({ output }: Streams): boolean {
  return output === bufferOutput;
}

/** As Lua's `print` does, it writes at once, and tells no one if that fails. */
export function printLine(line: string): void {
  const streams = current.state.slot(standardStreams);
  if (!writesToProcess(streams)) return streams.output(line + "\n");
  const earlier = failures[1];
  pending += line + "\n";
  flushOutput();
  failures[1] = earlier;
}
