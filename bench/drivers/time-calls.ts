import { cpuMilliseconds } from "./cpu-clock.js";

/** Calls `work` as often as the last argument but one says. Prints its result, and the last call's milliseconds. */
export function timeCalls(work: () => unknown): void {
  const [calls, clock] = process.argv.slice(-2);
  const now = clock === "cpu" ? cpuMilliseconds : () => performance.now();
  for (let call = 1; call < Number(calls); call++) work();
  const start = now();
  const result = work();
  console.log(`${result}\n${now() - start}`);
}
