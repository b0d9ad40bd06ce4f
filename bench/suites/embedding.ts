import { driverPath, findEngines } from "../engines.js";
import { checkedAgainst, type Failure, fastestReport, type Run, type Timing, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Cell, Table } from "../report.js";
import { scriptsIn } from "./scripts.js";

/** Each driver measures its own CPU time, in a process of its own. */
function drive<Result extends Timing>(
  { runs }: Options,
  driver: string,
  args: string[],
  cwd?: string,
): Result | Failure {
  return fastestReport(runs, [process.execPath, driverPath(driver), ...args], cwd);
}

function perMillion(result: Timing | Failure): Timing | Failure {
  return result.problem ? result : { ...result, milliseconds: result.milliseconds * 1e6 };
}

export function calls(options: Options): Table {
  const columns = findEngines(["moonlift", "wasmoon", "fengari"]).map(({ name }) => name);
  const directions = { "JavaScript calls Lua": "callLua", "Lua calls JavaScript": "callHost" };
  const rows = Object.entries(directions).map(([name, direction]) => {
    const cell = (engine: string): Cell =>
      toCell(`${name} a million times, ${engine}`, perMillion(drive(options, "calls", [engine, direction])));
    return { name, cells: Object.fromEntries(columns.map((engine) => [engine, cell(engine)])) };
  });
  return { title: "Time of a call with two numbers", baseline: "moonlift", unit: "ns", columns, rows };
}

export function states(options: Options): Table {
  const workloads = {
    createState: "create",
    "and a chunk that opens every library": "run",
    "the same, in a sandbox with limits": "sandbox",
  };
  const rows = Object.entries(workloads).map(([name, workload]) => {
    const { problem, milliseconds } = drive(options, "states", [workload]);
    return { name, cells: { microseconds: problem ?? milliseconds * 1000 } };
  });
  return { title: "Time to make a state", columns: ["microseconds"], rows };
}

export function metered(options: Options): Table {
  const rows = scriptsIn("programs")
    .filter(({ name }) => options.selects(name))
    .map(({ name, folder }) => {
      const [plain, limited] = ["plain", "metered"].map((mode) =>
        drive<Run>(options, "metered", [mode, name], folder),
      );
      const cells = {
        moonlift: toCell(name, plain),
        "moonlift-metered": toCell(`${name}, metered`, checkedAgainst(plain, limited)),
      };
      return { name: name.replace(/\.lua$/, ""), cells };
    });
  const columns = ["moonlift", "moonlift-metered"];
  return { title: "Time under all three limits", baseline: "moonlift", unit: "ms", columns, rows };
}
