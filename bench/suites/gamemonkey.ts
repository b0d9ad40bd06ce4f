import { moonliftRun } from "../engines.js";
import { checkedAgainst, fastestOfEach, measureProcess, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";
import { probe } from "./costs.js";
import { scriptsIn } from "./scripts.js";

/** GameMonkey's `print` writes spaces where Lua's writes tabs. */
const wordsOf = (output: string): string => output.trim().split(/\s+/).join(" ");

/** Each program beside its Lua version, as whole processes. */
export function gameMonkey(options: Options): Table {
  const [baseline, compared] = ["moonlift Lua", "moonlift GameMonkey"];
  const rows = scriptsIn("gamemonkey")
    .filter((script) => options.selects(script.name))
    .map((script) => {
      const name = script.name.replace(/\.lua$/, "");
      const versions = [{ file: `${name}.lua` }, { file: `${name}.gm` }];
      const [lua, gm] = fastestOfEach(versions, options.runs, ({ file }) =>
        measureProcess([...moonliftRun, file], { cwd: script.folder, cpu: options.cpu }),
      );
      const cells = {
        [baseline]: toCell(`${name}.lua`, lua),
        [compared]: toCell(`${name}.gm`, checkedAgainst(lua, gm, wordsOf)),
      };
      return { name, cells };
    });
  return { title: "Time of GameMonkey programs", baseline, unit: "ms", columns: [baseline, compared], rows };
}

export function scheduler(options: Options): Table {
  const rows = [0, 10_000, 100_000].map((count) => {
    const { problem, milliseconds } = probe(options, "sleepers", count);
    return { name: `beside ${count} that sleep`, cells: { ms: problem ?? milliseconds } };
  });
  return { title: "Time of 50,000 ticks, each of which wakes 10 threads", columns: ["ms"], rows };
}
