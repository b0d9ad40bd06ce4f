import { writeSync } from "node:fs";
import { SHARE_ENV, Worker } from "node:worker_threads";
import { FAILURE } from "../shared/exit-codes.js";
import { changeFolderFor, type FolderRequest } from "./working-folder.js";
import type { Services } from "./services.js";

const resourceLimits = {
  // Lua nests about 200,000 calls, and Node's main thread about 7,000. Only the pages in use cost memory.
  stackSizeMb: 250,
  // V8 gives a third of this to the space in which scripts allocate.
  maxYoungGenerationSizeMb: 192,
};

/** The thread ended instead of answering: its output was closed, it was interrupted, or it ran out of memory. */
class ThreadEnded extends Error {
  constructor(readonly status: number) {
    super(`the script's thread ended with status ${status}`);
  }
}

/** The thread that scripts run on. It takes one call at a time. */
export class ScriptThread {
  readonly #worker: Worker;
  readonly #ended: Promise<never>;
  #resolve: (outcome: never) => void = () => {};

  /** A thread that is `onlyLua5` starts sooner, since it loads no other language. */
  constructor(entry: URL | string = new URL("./cli-worker.cjs", import.meta.url), onlyLua5 = false) {
    // Scripts write to the descriptors themselves. Node's own forwarding would make those non-blocking.
    // Copying the environment would abort Node if a name in it were not UTF-8.
    this.#worker = new Worker(entry, {
      resourceLimits,
      env: process.versions.bun ? undefined : SHARE_ENV,
      workerData: { onlyLua5 },
      stdout: true,
      stderr: true,
    });
    // Bun has neither those streams nor a shared environment.
    this.#worker.stdout?.on("data", (data: Buffer) => writeSync(1, data));
    this.#worker.stderr?.on("data", (data: Buffer) => writeSync(2, data));
    this.#worker.on("message", (message: { outcome: never } | FolderRequest) =>
      "outcome" in message ? this.#resolve(message.outcome) : changeFolderFor(message),
    );
    this.#ended = new Promise((_, reject) => {
      this.#worker.on("exit", (status) => reject(new ThreadEnded(status)));
      this.#worker.on("error", (error: NodeJS.ErrnoException) => {
        if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return reject(error);
        writeSync(2, "moonlift: not enough memory\n");
        reject(new ThreadEnded(FAILURE));
      });
    });
    this.#ended.catch(() => {});
  }

  call<Name extends keyof Services>(
    name: Name,
    ...values: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    this.#worker.postMessage({ name, values });
    return Promise.race([this.#ended, new Promise<never>((resolve) => (this.#resolve = resolve))]);
  }
}

/** Ends the process with the status that `work` gives, or that the thread ends with. */
export async function exitAfter(work: Promise<number>): Promise<never> {
  try {
    process.exit(await work);
  } catch (error) {
    if (error instanceof ThreadEnded) process.exit(error.status);
    throw error;
  }
}
