import { benchPath, driverPath, moonliftRun } from "../engines.js";
import { type Failure, fastestOf, fastestReport, measureProcess, type Timing, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Cell, Row, Table } from "../report.js";

interface Cost extends Timing {
  bytes: number;
}

/** Each size gets a new process, so that no measurement profits from another's warm-up or heap. */
export function probe(options: Options, workload: string, count: number): Cost | Failure {
  const command = [process.execPath, "--expose-gc", driverPath("probe"), workload, String(count)];
  const result = fastestReport<Cost>(options.runs, command, benchPath("programs"));
  toCell(`${workload} ${count}`, result);
  return result;
}

const smallerSizes = {
  keys: 100_000,
  elements: 500_000,
  queue: 500_000,
  gaps: 200_000,
  entities: 100_000,
  coroutines: 20_000,
  lines: 10_000,
};

export function scaling(options: Options): Table {
  const rows = Object.entries(smallerSizes)
    .filter(([workload]) => options.selects(workload))
    .map(([workload, count]) => {
      const small = probe(options, workload, count);
      const large = probe(options, workload, count * 10);
      const growth = (measure: "milliseconds" | "bytes"): Cell =>
        small.problem ?? large.problem ?? large[measure] / small[measure];
      return {
        name: `${workload}, from ${count}`,
        cells: { time: growth("milliseconds"), memory: growth("bytes") },
      };
    });
  return { title: "Growth in cost for ten times the size", columns: ["time", "memory"], rows };
}

export function compileTime(options: Options): Table {
  const { problem, milliseconds } = probe(options, "lines", 10_000);
  const rows = [{ name: "10,000 lines", cells: { ms: problem ?? milliseconds } }];
  return { title: "Time to compile with a source map, in a new process", columns: ["ms"], rows };
}

export function memory(options: Options): Table {
  const count = 100_000;
  const { problem, bytes } = probe(options, "coroutines", count);
  const rows = [{ name: "a suspended coroutine", cells: { bytes: problem ?? bytes / count } }];
  return { title: "Heap held after a full collection", columns: ["bytes"], rows };
}

export function startup(options: Options): Table {
  const script = benchPath("drivers/one-line.lua");
  const time = (name: string, line: string[], env?: NodeJS.ProcessEnv): Row => {
    const result = fastestOf(options.runs * 5, () => measureProcess(line, { env }));
    return { name, cells: { ms: toCell(name, result) } };
  };
  const rows = [
    time("node", [process.execPath, "-e", "console.log(1)"]),
    time("moonlift run", [...moonliftRun, script]),
    time("moonlift run, without its cache", [...moonliftRun, script], { MOONLIFT_CACHE: "off" }),
  ];
  return { title: "Time to run one line", columns: ["ms"], rows };
}
