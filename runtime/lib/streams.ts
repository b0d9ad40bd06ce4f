import { atExit, isTerminal, writeOutput } from "#platform";
import { current } from "../core/model/current.js";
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

const BUFFER_SIZE = 16384;
/** `print` writes at once, as Lua's does, but for a burst of more than this many lines in `BURST_MS`. */
const BURST_LINES = 200;
const BURST_MS = 50;

interface Buffered {
  flush(): void;
}

const standardOutput: Buffered = { flush: writePending };
let pending = "";
let unflushed: Set<Buffered> | undefined;
let toTerminal: boolean | undefined;
let burstStart = 0;
let burstLines = 0;

function bufferOutput(bytes: string): void {
  if (pending === "") flushLater(standardOutput);
  pending += bytes;
  toTerminal ??= isTerminal();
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
    attempt(() => buffer.flush());
  }
}

/** Call it before anyone else may write or wait: the host, another process, a read of the input. */
export function flushOutput(): void {
  if (pending !== "") attempt(writePending);
}

/** `flushOutput`, but a failure is thrown. */
export function writePending(): void {
  // The buffer is emptied last, so that a stack overflow in the call loses nothing.
  const failure = pending && attempt(() => writeOutput(1, pending));
  pending = "";
  if (failure) throw failure;
}

function writeError(bytes: string): void {
  flushOutput();
  attempt(() => writeOutput(2, bytes));
}

export function printLine(line: string): void {
  current.state.slot(standardStreams).output(line + "\n");
  const now = Date.now();
  if (Math.abs(now - burstStart) > BURST_MS) {
    burstStart = now;
    burstLines = 0;
  }
  if (++burstLines <= BURST_LINES) flushOutput();
}
