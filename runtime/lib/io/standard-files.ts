import { readInput, seekStream } from "#platform";
import type { State } from "../../core/model/state.js";
import { ILLEGAL_SEEK, SystemError, type Device, type StreamNumber } from "../../platform/system.js";
import { flushOutput, reportFailure, standardStreams, writesToProcess } from "../streams.js";
import { LuaFile } from "./file.js";

/** `io.stdin`, `io.stdout` or `io.stderr`. Each first writes what waits for the standard output, to keep the order. */
export function standardFile(state: State, stream: StreamNumber): LuaFile {
  const streams = state.slot(standardStreams);
  const isOfProcess = (): boolean => stream !== 1 || writesToProcess(streams);
  const report = (): void => void (stream !== 0 && isOfProcess() && reportFailure(stream));
  const device: Device = {
    read: readInput,
    write(bytes) {
      if (stream === 1) streams.output(bytes);
      else streams.errorOutput(bytes);
      report();
    },
    seek(whence, offset) {
      if (!isOfProcess()) throw new SystemError(ILLEGAL_SEEK);
      return seekStream(stream, whence, offset);
    },
    get descriptor() {
      return isOfProcess() ? stream : undefined;
    },
    close() {},
  };
  return new LuaFile(device, stream === 0 ? "r" : "w", () => (flushOutput(), report()));
}
