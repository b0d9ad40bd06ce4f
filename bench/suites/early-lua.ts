import { benchPath, moonliftRun } from "../engines.js";
import { checkedAgainst, fastestOfEach, measureProcess, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";

/** A program with tag methods beside its translation, as whole processes. */
export function earlyLua(options: Options): Table {
  const versions = ["5.1", "4.0"].map((version) => ({ version }));
  const runs = fastestOfEach(versions, options.runs, ({ version }) =>
    measureProcess([...moonliftRun, "--lua", version, `tag-methods-${version}.lua`], {
      cwd: benchPath("early-lua"),
      cpu: options.cpu,
    }),
  );
  const columns = versions.map(({ version }) => `Lua ${version}`);
  const cells = Object.fromEntries(
    columns.map((column, index) => [column, toCell(column, checkedAgainst(runs[0], runs[index]))]),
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
