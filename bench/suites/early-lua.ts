import { benchPath, findEngines } from "../engines.js";
import { fastestOfEach, measureProcess, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";

/** A program with tag methods beside its translation, as whole processes. A time counts only if their outputs agree. */
export function earlyLua(options: Options): Table {
  const [{ command }] = findEngines(["moonlift"]);
  const versions = ["5.1", "4.0"].map((version) => ({ version, isSlow: false }));
  const runs = fastestOfEach(versions, options.runs, ({ version }) =>
    measureProcess([...command, "--lua", version, `tag-methods-${version}.lua`], {
      cwd: benchPath("early-lua"),
      cpu: options.cpu,
    }),
  );
  const agree = runs.some(({ problem }) => problem) || runs[0].output === runs[1].output;
  const columns = versions.map(({ version }) => `Lua ${version}`);
  const cells = Object.fromEntries(
    columns.map((column, index) => [
      column,
      toCell(column, agree ? runs[index] : { problem: "wrong output" }),
    ]),
  );
  const rows = [{ name: "tag-methods", cells }];
  return {
    title: "Time of a Lua 4.0 program and its translation",
    baseline: columns[0],
    unit: "ms",
    columns,
    rows,
  };
}
