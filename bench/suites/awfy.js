import { join } from "node:path";
import { benchPath, everyImplementation, findEngines } from "../engines.js";
import { measureProcess, toCell } from "../measure.js";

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
function iterationsFor(engine, iterations) {
  if (engine.isSlow) return 1;
  return engine.name === "lua5.4" ? Math.min(iterations, 3) : iterations;
}

/** Each program verifies its own result, and prints the CPU time of each iteration. */
function bestIteration(command, cwd) {
  const result = measureProcess(command, { cwd, env: { LUA_PATH: "./?.lua" } });
  if (result.problem) return result;
  const microseconds = [...result.output.matchAll(/runtime: (\d+)us/g)].map((match) => Number(match[1]));
  return { milliseconds: Math.min(...microseconds) / 1000 };
}

function compare(options, { title, baseline, names, driver = [] }) {
  const engines = findEngines(names).map((engine) => ({
    ...engine,
    command: [...engine.command, ...driver, "harness.lua"],
    folder: "Lua",
  }));
  if (baseline === "JavaScript") {
    const command = [process.execPath, benchPath("drivers/awfy-javascript.js")];
    engines.unshift({ name: baseline, command, folder: "JavaScript" });
  }
  const rows = Object.entries(innerCounts)
    .filter(([name]) => options.selects(name))
    .map(([name, innerCount]) => {
      const cells = engines.map((engine) => {
        const command = [...engine.command, name, iterationsFor(engine, options.iterations), innerCount];
        const result = bestIteration(command.map(String), join(options.awfy, "benchmarks", engine.folder));
        return [engine.name, toCell(`${name} ${engine.name}`, result)];
      });
      return { name, cells: Object.fromEntries(cells) };
    });
  return { title, baseline, unit: "ms", columns: engines.map((engine) => engine.name), rows };
}

export function awfy(options) {
  const names = options.engines ?? everyImplementation;
  return compare(options, { title: "Time of Are We Fast Yet", baseline: "JavaScript", names });
}

export function awfyCoroutine(options) {
  return compare(options, {
    title: "Time of Are We Fast Yet in a coroutine",
    baseline: "lua5.4",
    names: ["lua5.4", ...(options.engines ?? ["moonlift"])],
    driver: [benchPath("drivers/in-coroutine.lua")],
  });
}

export function awfyLua51(options) {
  const names = ["moonlift-5.1"];
  return compare(options, { title: "Time of Are We Fast Yet as Lua 5.1", baseline: "JavaScript", names });
}
