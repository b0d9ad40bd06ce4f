/** The platform wherever there is no Node: output goes to the console, and files live in memory. */
import { stringOfBytes } from "../../core/model/text.js";
import { ILLEGAL_SEEK, SystemError, type Device, type ExitStatus, type OutputNumber } from "../system.js";

export * from "./folders.js";
export { openFile, removeFile, renameFile, temporaryName } from "./memory-files.js";

const unfinishedLines = ["", "", ""];

/** The console takes whole lines, so the rest waits for its end, or until the script has returned. */
export function writeOutput(output: OutputNumber, bytes: string): void {
  const hadRest = unfinishedLines[output] !== "";
  const lines = bytes.split("\n");
  lines[0] = unfinishedLines[output] + lines[0];
  unfinishedLines[output] = lines.pop()!;
  for (const line of lines) {
    const text = new TextDecoder().decode(Uint8Array.from(line, (byte) => byte.charCodeAt(0)));
    console[output === 1 ? "log" : "error"](text);
  }
  if (!hadRest && unfinishedLines[output] !== "") {
    queueMicrotask(() => unfinishedLines[output] && writeOutput(output, "\n"));
  }
}

export function readInput(): string {
  return "";
}

export function seekStream(): never {
  throw new SystemError(ILLEGAL_SEEK);
}

/** The console is read by people, so it gets each line at once. But it is no terminal. */
export function mayBeTerminal(): boolean {
  return true;
}

export function isTerminal(): boolean {
  return false;
}

export function environmentVariable(_name: string): string | undefined {
  return undefined;
}

export function commandLine(): string[] {
  return [];
}

export function byteString(bytes: Uint8Array, length: number): string {
  return stringOfBytes(bytes.subarray(0, length));
}

export function processorSeconds(): number {
  return performance.now() / 1000;
}

/** A page may not block, so it can only watch the clock. */
export function sleep(milliseconds: number): void {
  for (const end = performance.now() + milliseconds; performance.now() < end;);
}

export function runCommand(_command: string): ExitStatus | undefined {
  return undefined;
}

export function openPipe(_command: string, _mode: "r" | "w"): Device | undefined {
  return undefined;
}

/** Browsers do not tell. Most allow about this much. */
export function heapLimit(): number {
  return 2 ** 31;
}

/** Only Chromium tells. */
export function heapBytes(): number {
  return (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize ?? 0;
}

/** A page has no exit to wait for, no zone database, and no say in when its garbage is collected. */
function ignore(_argument?: unknown): void {}

export {
  ignore as atExit,
  ignore as collectNow,
  ignore as exitProcess,
  ignore as localZone,
  ignore as releaseWeakTargets,
  ignore as whenIdle,
};
