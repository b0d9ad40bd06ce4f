import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const timeLimitMinutes = 10;

/** Linux counts the CPU time of finished children in hundredths of a second. */
function childrenCpuMilliseconds() {
  const fields = readFileSync("/proc/self/stat", "latin1").split(") ").at(-1).split(" ");
  return (Number(fields[13]) + Number(fields[14])) * 10;
}

/** Runs one process: `{ milliseconds, output }`, or `{ problem }` if it fails. */
export function measureProcess([command, ...args], { cwd, env, cpu } = {}) {
  const clock = cpu ? childrenCpuMilliseconds : () => performance.now();
  const start = clock();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "latin1",
    stdio: ["ignore", "pipe", "pipe"],
    timeout: timeLimitMinutes * 60_000,
  });
  if (status === 0) return { milliseconds: clock() - start, output: stdout };
  return { problem: error?.code === "ETIMEDOUT" ? "too slow" : "fails", detail: stderr?.split("\n")[0] };
}

/** The engines take turns, so that a slow spell of the machine does not fall on one of them alone. */
export function fastestOfEach(engines, runs, measure) {
  const fastest = [];
  for (let run = 0; run < runs; run++) {
    engines.forEach((engine, at) => {
      if (run > 0 && (engine.isSlow || fastest[at].problem)) return;
      const result = measure(engine);
      if (run === 0 || result.problem || result.milliseconds < fastest[at].milliseconds) fastest[at] = result;
    });
  }
  return fastest;
}

export function fastestOf(runs, measure) {
  return fastestOfEach([{}], runs, measure)[0];
}

/** A table's cell: a time, or the word for why there is none. Progress goes to standard error. */
export function toCell(label, { milliseconds, problem, detail }) {
  console.error(`  ${label}: ${problem ? `${problem} ${detail ?? ""}` : `${milliseconds.toFixed(1)} ms`}`);
  return problem ?? milliseconds;
}
