import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchPath, driverPath, type Engine, everyImplementation, findEngines } from "../engines.js";
import { type Failure, fastestOfEach, measureProcess, type Timing, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";
import { buildScripts, bundle } from "../ship.js";

interface AwfyEngine extends Engine {
  folder: string;
}

interface Comparison {
  title: string;
  baseline: string;
  names: string[];
  driver?: string[];
}

const innerCounts = {
  Bounce: 200,
  CD: 100,
  DeltaBlue: 3000,
  Havlak: 1,
  Json: 20,
  List: 300,
  Mandelbrot: 500,
  NBody: 250000,
  Permute: 150,
  Queens: 200,
  Richards: 5,
  Sieve: 500,
  Storage: 100,
  Towers: 100,
};

/** An interpreter has nothing to warm up, so more iterations would only take longer. */
function iterationsFor(engine: Engine, iterations: number): number {
  return engine.isSlow || engine.name === "lua5.4" ? 1 : iterations;
}

/** Each program verifies its own result, and prints the CPU time of each iteration. */
function bestIteration(command: string[], cwd: string): Timing | Failure {
  const result = measureProcess(command, { cwd, env: { LUA_PATH: "./?.lua" } });
  if (result.problem) return result;
  const microseconds = [...result.output.matchAll(/runtime: (\d+)us/g)].map((match) => Number(match[1]));
  return { milliseconds: Math.min(...microseconds) / 1000 };
}

/** What users ship: built modules or one minified file, under a plain Node, without the limits that `run` raises. */
function shippedCommand(folder: string, isBundled: boolean): string[] {
  const harness = benchPath("dist/awfy/harness.js");
  buildScripts(join(folder, "benchmarks/Lua"), ["harness.lua", "--include", "*.lua"], benchPath("dist/awfy"));
  if (!isBundled) return [process.execPath, harness];
  writeFileSync(`${harness}.bundle.mjs`, bundle({ entryPoints: [harness] }).text);
  return [process.execPath, `${harness}.bundle.mjs`];
}

const shippedEngines = ["moonlift-built", "moonlift-bundled"];

function compare(options: Options, { title, baseline, names, driver = [] }: Comparison): Table {
  const engines: AwfyEngine[] = findEngines(names).map((engine) => ({
    ...engine,
    command:
      shippedEngines.includes(engine.name) && driver.length === 0
        ? shippedCommand(options.awfy!, engine.name === "moonlift-bundled")
        : [...engine.command, ...driver, "harness.lua"],
    folder: "Lua",
  }));
  if (baseline === "JavaScript") {
    const command = [process.execPath, driverPath("awfy-javascript")];
    engines.unshift({ name: baseline, command, folder: "JavaScript" });
  }
  const rows = Object.entries(innerCounts)
    .filter(([name]) => options.selects(name))
    .map(([name, innerCount]) => {
      const results = fastestOfEach(engines, options.runs, (engine) => {
        const command = [...engine.command, name, iterationsFor(engine, options.iterations), innerCount];
        return bestIteration(command.map(String), join(options.awfy!, "benchmarks", engine.folder));
      });
      const cells = engines.map((engine, at) => [engine.name, toCell(`${name} ${engine.name}`, results[at])]);
      return { name, cells: Object.fromEntries(cells) };
    });
  return { title, baseline, unit: "ms", columns: engines.map((engine) => engine.name), rows };
}

export function awfy(options: Options): Table {
  const names = options.engines ?? [...shippedEngines, ...everyImplementation];
  return compare(options, {
    title: "Time of Are We Fast Yet",
    baseline: "JavaScript",
    names,
  });
}

export function awfyCoroutine(options: Options): Table {
  return compare(options, {
    title: "Time of Are We Fast Yet in a coroutine",
    baseline: "lua5.4",
    names: ["lua5.4", ...(options.engines ?? ["moonlift"])],
    driver: [benchPath("drivers/in-coroutine.lua")],
  });
}

export function awfyLua51(options: Options): Table {
  const names = ["moonlift-5.1"];
  return compare(options, { title: "Time of Are We Fast Yet as Lua 5.1", baseline: "JavaScript", names });
}
