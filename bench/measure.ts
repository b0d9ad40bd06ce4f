import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Cell } from "./report.js";

export interface Timing {
  milliseconds: number;
  problem?: undefined;
  detail?: undefined;
}

export interface Run extends Timing {
  output: string;
}

export interface Failure {
  problem: "too slow" | "fails" | "wrong output";
  detail?: string;
  milliseconds?: undefined;
  output?: undefined;
  bytes?: undefined;
}

interface ProcessSettings {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  cpu?: boolean;
}

const timeLimitMinutes = 10;

/** Linux counts the CPU time of finished children in hundredths of a second. */
function childrenCpuMilliseconds(): number {
  const fields = readFileSync("/proc/self/stat", "latin1").split(") ").at(-1)!.split(" ");
  return (Number(fields[13]) + Number(fields[14])) * 10;
}

export function measureProcess(
  [command, ...args]: string[],
  { cwd, env, cpu }: ProcessSettings = {},
): Run | Failure {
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
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return { problem: code === "ETIMEDOUT" ? "too slow" : "fails", detail: stderr?.split("\n")[0] };
}

/** The engines take turns, so that a slow spell of the machine does not fall on one of them alone. */
export function fastestOfEach<Contender extends object & { isSlow?: boolean }, Result extends Timing>(
  engines: Contender[],
  runs: number,
  measure: (engine: Contender) => Result | Failure,
): (Result | Failure)[] {
  const fastest: (Result | Failure)[] = [];
  for (let run = 0; run < runs; run++) {
    engines.forEach((engine, at) => {
      if (run > 0 && (engine.isSlow || fastest[at].problem)) return;
      const result = measure(engine);
      if (run === 0 || result.problem || result.milliseconds < fastest[at].milliseconds!)
        fastest[at] = result;
    });
  }
  return fastest;
}

export function fastestOf<Result extends Timing>(
  runs: number,
  measure: () => Result | Failure,
): Result | Failure {
  return fastestOfEach([{}], runs, measure)[0];
}

/** The fastest of `runs` processes that each time themselves, and print the result as JSON. */
export function fastestReport<Result extends Timing>(
  runs: number,
  command: string[],
  cwd?: string,
): Result | Failure {
  return fastestOf(runs, () => {
    const run = measureProcess(command, { cwd });
    return run.problem ? run : (JSON.parse(run.output) as Result);
  });
}

/** A time counts only if the output is the baseline's. */
export function checkedAgainst(
  baseline: Run | Failure,
  run: Run | Failure,
  essence: (output: string) => string = String,
): Run | Failure {
  if (run.problem) return run;
  if (baseline.problem) return { problem: "wrong output", detail: "the baseline gave none to compare with" };
  return essence(run.output) === essence(baseline.output) ? run : { problem: "wrong output" };
}

/** A table's cell: a time, or the word for why there is none. Progress goes to standard error. */
export function toCell(label: string, { milliseconds, problem, detail }: Timing | Failure): Cell {
  console.error(`  ${label}: ${problem ? `${problem} ${detail ?? ""}` : `${milliseconds.toFixed(1)} ms`}`);
  return problem ?? milliseconds;
}
