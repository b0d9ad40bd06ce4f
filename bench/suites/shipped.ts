// What users ship: a folder of workloads, each built, bundled, minified, and run by a plain Node.
// A workload is NAME.lua, which returns a function, beside NAME.out, which holds that function's result.
// Its first line may ask for flags of `build`, as in `-- Needs --include 'stages/*.lua'`.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchPath, driverPath, type Engine, findEngines } from "../engines.js";
import { type Failure, fastestOfEach, measureProcess, type Timing, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";
import { buildScripts, bundle, gzippedSize } from "../ship.js";

const warmCall = 6;

const builds: Record<string, string[]> = {
  moonlift: [],
  "moonlift-built": [],
  "moonlift-bundled": [],
  "moonlift-size": ["--optimize", "size"],
  "moonlift-off": ["--optimize", "off"],
  "moonlift-no-compiler": ["--no-compiler"],
};

function workloads({ shipped, selects }: Options): string[] {
  return readdirSync(shipped!)
    .flatMap((file) => /^(.*)\.out$/.exec(file)?.[1] ?? [])
    .filter((name) => selects(name) && existsSync(join(shipped!, `${name}.lua`)))
    .toSorted();
}

/** Gives the module that exports the workload's function. A second build of the same sources does nothing. */
function built(folder: string, name: string, engine: string): string {
  const [firstLine] = readFileSync(join(folder, `${name}.lua`), "utf8").split("\n");
  const asked = [...firstLine.matchAll(/ (--[a-z]+) '([^']+)'/g)].flatMap((match) => match.slice(1));
  const output = benchPath(`dist/shipped/${engine}/${name}`);
  buildScripts(folder, [`${name}.lua`, ...asked, ...builds[engine]], output);
  return join(output, `${name}.js`);
}

function commandOf(folder: string, name: string, engine: Engine): string[] {
  if (engine.name === "wasmoon") return [process.execPath, driverPath("wasmoon-calls"), `${name}.lua`];
  if (!(engine.name in builds))
    return [...engine.command, benchPath("drivers/time-calls.lua"), `${name}.lua`];
  const module = built(folder, name, engine.name);
  const contents = `import work from ${JSON.stringify(module)};
    import { timeCalls } from ${JSON.stringify(driverPath("time-calls"))};
    timeCalls(work);`;
  const file = `${module}.bundle.mjs`;
  writeFileSync(file, bundle({ stdin: { contents, resolveDir: benchPath(".") } }).text);
  return [process.execPath, file];
}

function timed(options: Options, title: string, calls: number): Table {
  const folder = options.shipped!;
  const engines = findEngines(["lua5.4", ...(options.engines ?? ["moonlift", "moonlift-size", "wasmoon"])]);
  const rows = workloads(options).map((name) => {
    const expected = readFileSync(join(folder, `${name}.out`), "latin1").trimEnd();
    const contenders = engines.map((engine) => ({
      isSlow: engine.name === "fengari",
      command: commandOf(folder, name, engine),
    }));
    const results = fastestOfEach(contenders, options.runs, ({ command }): Timing | Failure => {
      const settings = { cwd: folder, env: { LUA_PATH: "./?.lua;./?/init.lua" }, cpu: options.cpu };
      const run = measureProcess([...command, String(calls), options.cpu ? "cpu" : "wall"], settings);
      if (run.problem) return run;
      const [, result, lastCall] = /^(.*)\n(.+)\n$/s.exec(run.output) ?? [];
      if (result?.trimEnd() !== expected) return { problem: "wrong output" };
      return calls === 1 ? run : { milliseconds: Number(lastCall) };
    });
    const cells = engines.map((engine, at) => [engine.name, toCell(`${name} ${engine.name}`, results[at])]);
    return { name, cells: Object.fromEntries(cells) };
  });
  return { title, baseline: "lua5.4", unit: "ms", columns: engines.map((engine) => engine.name), rows };
}

export function shippedCold(options: Options): Table {
  return timed(options, "Time of a shipped program's whole process, with one call", 1);
}

export function shippedWarm(options: Options): Table {
  return timed(options, "Time of a shipped program's sixth call", warmCall);
}

/** The Lua of a built program is in the maps of the modules that it imports. */
function luaSize(inputs: string[]): number {
  const maps = inputs
    .filter((input) => input.endsWith(".chunk.js"))
    .map((input) => readFileSync(`${input}.map`, "utf8"));
  return gzippedSize(maps.map((map) => JSON.parse(map).sourcesContent[0]).join(""));
}

function sized(options: Options, columns: string[], external: string[]): Table["rows"] {
  return workloads(options).map((name) => {
    const cells: Record<string, number> = {};
    for (const engine of columns) {
      const { text, inputs } = bundle({ entryPoints: [built(options.shipped!, name, engine)], external });
      cells[engine] = gzippedSize(text);
      cells.Lua ??= luaSize(inputs);
    }
    return { name, cells };
  });
}

function chosenBuilds({ engines }: Options, fallback: string[]): string[] {
  const chosen = engines?.filter((engine) => engine in builds);
  return chosen?.length ? chosen : fallback;
}

export function shippedModules(options: Options): Table {
  const columns = chosenBuilds(options, ["moonlift", "moonlift-size"]);
  const rows = sized(options, columns, ["moonlift", "moonlift/*"]);
  const title = "Size of the compiled modules, minified and gzipped";
  return { title, baseline: "Lua", unit: "bytes", columns: ["Lua", ...columns], rows };
}

export function shippedBundles(options: Options): Table {
  const columns = chosenBuilds(options, ["moonlift", "moonlift-size", "moonlift-no-compiler"]);
  const script = bundle({ stdin: { contents: 'export * from "wasmoon"', resolveDir: benchPath(".") } }).text;
  const wasmoon =
    gzippedSize(script) + gzippedSize(readFileSync(benchPath("../node_modules/wasmoon/dist/glue.wasm")));
  const baseline = "wasmoon and the Lua";
  const rows = sized(options, columns, []).map(({ name, cells }) => ({
    name,
    cells: { ...cells, [baseline]: wasmoon + Number(cells.Lua) },
  }));
  const title = "Size of the whole bundle, minified and gzipped";
  return { title, baseline, unit: "bytes", columns: [baseline, ...columns], rows };
}
