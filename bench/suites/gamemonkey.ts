import { findEngines } from "../engines.js";
import { fastestOf, measureProcess, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";
import { probe } from "./costs.js";
import { scriptsIn } from "./scripts.js";

/** GameMonkey's `print` writes spaces where Lua's writes tabs. */
const wordsOf = (output: string): string => output.trim().split(/\s+/).join(" ");

/** Each program beside its Lua version, as whole processes. A time counts only if their outputs agree. */
export function gameMonkey(options: Options): Table {
  const [{ command }] = findEngines(["moonlift"]);
  const [baseline, compared] = ["moonlift Lua", "moonlift GameMonkey"];
  const rows = scriptsIn("gamemonkey")
    .filter((script) => options.selects(script.name))
    .map((script) => {
      const name = script.name.replace(/\.lua$/, "");
      const [lua, gm] = [".lua", ".gm"].map((extension) =>
        fastestOf(options.runs, () =>
          measureProcess([...command, name + extension], { cwd: script.folder, cpu: options.cpu }),
        ),
      );
      const agrees = lua.problem || gm.problem || wordsOf(lua.output) === wordsOf(gm.output);
      const cells = {
        [baseline]: toCell(`${name}.lua`, lua),
        [compared]: toCell(`${name}.gm`, agrees ? gm : { problem: "wrong output" }),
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
