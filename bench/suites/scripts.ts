import { readdirSync } from "node:fs";
import { join } from "node:path";
import {
  debianLuaPath,
  describeProgram,
  missingPackages,
  type Program,
} from "../../tests/support/program-files.js";
import { benchPath, everyImplementation, findEngines } from "../engines.js";
import { checkedAgainst, fastestOfEach, measureProcess, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Cell, Table } from "../report.js";

const baseline = "lua5.4";

export function scriptsIn(folder: string, prefix = ""): Program[] {
  return readdirSync(benchPath(folder))
    .filter((name) => name.startsWith(prefix) && name.endsWith(".lua"))
    .map((name) => describeProgram(join(benchPath(folder), name)));
}

/** Whole processes, start-up and warm-up included. */
function compare(title: string, scripts: Program[], options: Options, defaultEngines: string[]): Table {
  const engines = findEngines([baseline, ...(options.engines ?? defaultEngines)]);
  const rows = scripts
    .filter((script) => options.selects(script.name))
    .map((script) => {
      const settings = { cwd: script.folder, env: { LUA_PATH: debianLuaPath }, cpu: options.cpu };
      const results = fastestOfEach(engines, options.runs, ({ command }) =>
        measureProcess([...command, script.name], settings),
      );
      const cells: Record<string, Cell> = {};
      engines.forEach(({ name }, at) => {
        cells[name] = toCell(`${script.name} ${name}`, checkedAgainst(results[0], results[at]));
      });
      return { name: script.name.replace(/\.lua$/, ""), cells };
    });
  return { title, baseline, unit: "ms", columns: engines.map((engine) => engine.name), rows };
}

export function programs(options: Options): Table {
  return compare("Time of everyday scripts", scriptsIn("programs"), options, everyImplementation);
}

export function libraries(options: Options): Table {
  const scripts = scriptsIn("../tests/libraries", "work-").filter((script) => {
    const missing = missingPackages(script);
    if (missing.length > 0) console.error(`${script.name} needs ${missing.join(", ")}, so it is left out`);
    return missing.length === 0;
  });
  return compare("Time of library workloads", scripts, options, ["moonlift", "luajit"]);
}
