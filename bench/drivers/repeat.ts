const ENOUGH_MILLISECONDS = 1000;

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The CPU time of one turn of `work(count)`. The counts double, so the earlier rounds are the warm-up. */
export function millisecondsPerTurn(work: (count: number) => void): number {
  for (let count = 100; ; count *= 2) {
    const start = cpuMilliseconds();
    work(count);
    const milliseconds = cpuMilliseconds() - start;
    if (milliseconds > ENOUGH_MILLISECONDS) return milliseconds / count;
  }
}
