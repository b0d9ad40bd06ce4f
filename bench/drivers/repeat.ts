import { cpuMilliseconds } from "./cpu-clock.js";

const enoughMilliseconds = 1000;

/** The CPU time of one turn of `work(count)`. The counts double, so the earlier rounds are the warm-up. */
export function millisecondsPerTurn(work: (count: number) => void): number {
  for (let count = 100; ; count *= 2) {
    const start = cpuMilliseconds();
    work(count);
    const milliseconds = cpuMilliseconds() - start;
    if (milliseconds > enoughMilliseconds) return milliseconds / count;
  }
}
