/** `require "js"` under `run`, where it behaves as in a built program. */
import { parentPort } from "node:worker_threads";
import type { State } from "../../runtime/core/model/state.js";
import { globalObject, jsLibrary } from "../../runtime/host/border/connect.js";
import { modules } from "../../runtime/lib/package/require.js";
import { flushOutput, standardStreams } from "../../runtime/lib/streams.js";

/** A worker's own streams wait for its event loop, so what they carry would come after all of the script's output. */
function writeAtOnce(stream: NodeJS.WriteStream, write: (bytes: string) => void): void {
  stream.write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = typeof rest[0] === "string" ? (rest[0] as BufferEncoding) : undefined;
    write((typeof data === "string" ? Buffer.from(data, encoding) : Buffer.from(data)).toString("latin1"));
    flushOutput();
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
}

/** Nothing of the bridge is set up until a script asks for it. */
export function offerJavaScript(state: State): void {
  state.slot(modules).fallbacks.set("js", () => {
    const { output, errorOutput } = state.slot(standardStreams);
    writeAtOnce(process.stdout, output);
    writeAtOnce(process.stderr, errorOutput);
    state.open(jsLibrary);
    return globalObject(state);
  });
}

export function hasMetJavaScript(state: State): boolean {
  return state.exportError !== undefined;
}

/** Lets the timers and promises that a script has left run. Gives what one of them threw, if any did. */
export function pendingTasks(): Promise<{ thrown: unknown } | undefined> {
  parentPort!.unref();
  return new Promise((resolve) => {
    const idle = (): void => finish(undefined);
    const failed = (thrown: unknown): void => finish({ thrown });
    const finish = (outcome: { thrown: unknown } | undefined): void => {
      process.off("beforeExit", idle).off("uncaughtException", failed);
      parentPort!.ref();
      resolve(outcome);
    };
    process.on("beforeExit", idle).on("uncaughtException", failed);
  });
}
