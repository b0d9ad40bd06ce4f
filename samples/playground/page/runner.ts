import { type Command, type Job, mostSeconds, type Report } from "../messages.ts";

/** Limits interrupt neither the compiler nor one long operation, so the page has a later deadline of its own. */
const patienceMilliseconds = 3 * mostSeconds * 1000;

/** Runs one job at a time in a worker. A new job ends the one before it. */
export class Runner {
  readonly #listener: (report: Report) => void;
  #worker: Worker | undefined;
  #job: Job | undefined;
  #deadline: number | undefined;

  constructor(listener: (report: Report) => void) {
    this.#listener = listener;
  }

  start(job: Job): void {
    if (this.#job) this.#discardWorker();
    this.#job = job;
    (this.#worker ??= this.#createWorker()).postMessage(job);
  }

  tell(command: Command): void {
    if (this.#job?.debugging) this.#worker?.postMessage(command);
  }

  stop(status: string): void {
    this.#discardWorker();
    this.#receive({ kind: "finished", status });
  }

  #createWorker(): Worker {
    const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Report>) => this.#receive(data);
    worker.onerror = ({ message }) => {
      this.#receive({ kind: "error", text: message ?? "The worker could not be loaded." });
      this.stop("Failed");
    };
    return worker;
  }

  #discardWorker(): void {
    clearTimeout(this.#deadline);
    if (!this.#worker) return;
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  #receive(report: Report): void {
    if (report.kind === "started" && !this.#job?.debugging) {
      this.#deadline = window.setTimeout(() => this.stop("Stopped by a limit"), patienceMilliseconds);
    } else if (report.kind === "finished") {
      clearTimeout(this.#deadline);
      this.#job = undefined;
    }
    this.#listener(report);
  }
}
