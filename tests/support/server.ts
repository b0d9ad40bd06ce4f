import { type ChildProcess, spawn } from "node:child_process";
import type { Writable } from "node:stream";
import { testEnvironment } from "./cli.js";

export const endMark = "\n-- end of the answer\n";

/** The standard input is left to the scripts. */
const requestDescriptor = 3;
const patienceMilliseconds = 110_000;

/** A process that serves many tests, to spare each the cost of starting one. It ends each answer with `endMark`. */
export class Server {
  #child: ChildProcess | undefined;

  constructor(readonly command: string[]) {}

  #start() {
    const [file, ...args] = this.command;
    const child = spawn(file, args, { env: testEnvironment(), stdio: ["ignore", "pipe", "pipe", "pipe"] });
    // A process that died is reported through "close".
    child.stdio[requestDescriptor]!.on("error", () => {});
    return child;
  }

  /** What it wrote, as bytes. After a crash or a hang, `failure` says so, and the process is replaced. */
  ask(request: Buffer) {
    const child = (this.#child ??= this.#start());
    return new Promise<{ stdout: string; stderr: string; failure?: string }>((resolve) => {
      const written = { stdout: "", stderr: "" };
      const timer = setTimeout(() => child.kill("SIGKILL"), patienceMilliseconds);
      const finish = (failure?: string) => {
        clearTimeout(timer);
        for (const stream of ["stdout", "stderr"] as const) child[stream]!.removeAllListeners("data");
        child.removeAllListeners("close");
        resolve({
          stdout: written.stdout.replace(endMark, ""),
          stderr: written.stderr.replace(endMark, ""),
          failure,
        });
      };
      for (const stream of ["stdout", "stderr"] as const) {
        child[stream]!.on("data", (data: Buffer) => {
          written[stream] += data.toString("latin1");
          if (written.stdout.endsWith(endMark) && written.stderr.endsWith(endMark)) finish();
        });
      }
      child.on("close", (code) => {
        this.#child = undefined;
        finish(code === null ? "stopped by the time limit" : `stopped with code ${code}`);
      });
      (child.stdio[requestDescriptor] as Writable).write(request);
    });
  }

  stop() {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}
