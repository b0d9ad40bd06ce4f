import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import yargs, { type Argv } from "yargs";
import { buildDrivers } from "./build-drivers.js";
import { drawChart } from "./chart.js";
import { engineNames } from "./engines.js";
import type { Options } from "./options.js";
import { formatTable, hasFailures, type Table } from "./report.js";
import { awfy, awfyCoroutine, awfyLua51 } from "./suites/awfy.js";
import { compileTime, memory, scaling, startup } from "./suites/costs.js";
import { earlyLua } from "./suites/early-lua.js";
import { calls, metered, states } from "./suites/embedding.js";
import { gameMonkey, scheduler } from "./suites/gamemonkey.js";
import { libraries, programs } from "./suites/scripts.js";
import { shippedBundles, shippedCold, shippedModules, shippedWarm } from "./suites/shipped.js";
import { size } from "./suites/size.js";
import { tinScript } from "./suites/tinscript.js";

const awfySuites = { awfy, "awfy-coroutine": awfyCoroutine, "awfy-5.1": awfyLua51 };
const shippedSuites = {
  cold: shippedCold,
  warm: shippedWarm,
  modules: shippedModules,
  bundles: shippedBundles,
};
const suites: Record<string, (options: Options) => Table | Promise<Table>> = {
  ...shippedSuites,
  ...awfySuites,
  programs,
  libraries,
  scaling,
  compile: compileTime,
  startup,
  memory,
  size,
  calls,
  states,
  metered,
  "early-lua": earlyLua,
  gamemonkey: gameMonkey,
  tinscript: tinScript,
  scheduler,
};

const typedIn = process.env.INIT_CWD ?? ".";
const path = {
  type: "string",
  requiresArg: true,
  coerce: (value: string) => resolve(typedIn, value),
} as const;
const list = {
  type: "string",
  requiresArg: true,
  coerce: (value: unknown) => String(value).split(","),
} as const;

const options = (yargs(process.argv.slice(2)) as Argv<{ suites?: string[] }>)
  .scriptName("npm run bench --")
  .command("$0 [suites..]", "Measures Moonlift beside other engines", (command) =>
    command.positional("suites", {
      describe: "By default those of --shipped and awfy of --awfy, or else programs",
      choices: [...Object.keys(suites), "all"],
    }),
  )
  .options({
    programs: { ...list, describe: "Only the programs whose names hold one of these, with commas between" },
    engines: { ...list, describe: `Only these, and the baseline: ${engineNames.join(",")}` },
    awfy: { ...path, describe: "A checkout of Are We Fast Yet" },
    shipped: {
      ...path,
      describe: "A folder of workloads: each NAME.lua returns a function, whose result is NAME.out",
    },
    runs: {
      alias: "rounds",
      type: "number",
      default: 3,
      describe: "Processes per program, of which the fastest counts",
    },
    iterations: { type: "number", default: 10, describe: "Iterations per Are We Fast Yet program" },
    cpu: { type: "boolean", describe: "Time processes by CPU, for a busy Linux machine" },
    json: { ...path, describe: "Write the results to this file" },
    chart: { ...path, describe: "Draw the geometric means in this SVG file" },
  })
  .check((given) => {
    const unknown = given.engines?.find((name) => !engineNames.includes(name));
    if (unknown) return `No engine is named ${unknown}`;
    if (!(given.runs >= 1 && given.iterations >= 1)) return "--runs and --iterations must be at least 1";
    if (given.shipped && !existsSync(given.shipped)) return `There is no folder ${given.shipped}`;
    if (!given.shipped && given.suites?.some((name) => name in shippedSuites))
      return "That suite needs --shipped FOLDER";
    if (!given.awfy)
      return !given.suites?.some((name) => name in awfySuites) || "That suite needs --awfy FOLDER";
    return existsSync(join(given.awfy, "benchmarks/Lua")) || `${given.awfy} has no folder benchmarks/Lua`;
  })
  .strict()
  .version(false)
  .parseSync();

function chosenSuites(): string[] {
  if (!options.suites?.length) {
    const given = [...(options.shipped ? Object.keys(shippedSuites) : []), ...(options.awfy ? ["awfy"] : [])];
    return given.length > 0 ? given : ["programs"];
  }
  if (!options.suites.includes("all")) return options.suites;
  const lacksFolder = (name: string): boolean =>
    (name in awfySuites && !options.awfy) || (name in shippedSuites && !options.shipped);
  return Object.keys(suites).filter((name) => !lacksFolder(name));
}

execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
});
await buildDrivers();

const selects = (name: string): boolean =>
  options.programs?.some((part) => name.toLowerCase().includes(part.toLowerCase())) ?? true;
const tables: Record<string, Table> = {};
for (const name of chosenSuites()) {
  tables[name] = await suites[name]({ ...options, selects });
  console.log(formatTable(tables[name]));
}

const machine = { processor: cpus()[0]?.model, cores: cpus().length, node: process.version };
if (options.json) writeFileSync(options.json, `${JSON.stringify({ machine, tables }, null, 2)}\n`);
if (options.chart) writeFileSync(options.chart, drawChart(Object.values(tables)));
if (Object.values(tables).some(hasFailures)) process.exitCode = 1;
