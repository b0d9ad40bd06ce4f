import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchPath } from "../engines.js";
import { checkedAgainst, type Failure, fastestOfEach, measureProcess, type Run, toCell } from "../measure.js";
import type { Options } from "../options.js";
import type { Table } from "../report.js";
import { buildScripts, bundle } from "../ship.js";

const [baseline, compared] = ["JavaScript", "moonlift TinScript"];
const folder = benchPath("dist/tinscript");

/** The program's own CPU time, on all of V8's threads, which leaves out only Node's start and the parsing of the file. */
const banner = { js: "const startedAt = process.cpuUsage();" };
const footer = {
  js: "{ const { user, system } = process.cpuUsage(startedAt); console.log((user + system) / 1000); }",
};

/** The last five lines of each version make its calls, and these make ten times as many. */
function repeated(source: string): string {
  const lines = source.trimEnd().split("\n");
  const calls = lines.slice(-5).map((line) => line.replace(/^int /, ""));
  return [...lines, ...Array.from({ length: 9 }, () => calls).flat()].join("\n");
}

/** Both versions, bundled and minified. */
function ship(name: string, edit: (source: string) => string): { file: string }[] {
  for (const extension of [".ts", ".tin"]) {
    writeFileSync(
      join(folder, name + extension),
      edit(readFileSync(benchPath(`tinscript/work${extension}`), "utf8")),
    );
  }
  buildScripts(folder, [`${name}.tin`], "built");
  return [`${name}.ts`, `built/${name}.js`].map((entry, index) => {
    const file = join(folder, `${name}-${index}.mjs`);
    writeFileSync(file, bundle({ entryPoints: [join(folder, entry)], banner, footer }).text);
    return { file };
  });
}

function measure(file: string, isWhole: boolean, options: Options): Run | Failure {
  const run = measureProcess([process.execPath, file], { cpu: options.cpu });
  if (run.problem) return run;
  const [, output, own] = /^(.*\n)(.*)\n$/s.exec(run.output)!;
  return { output, milliseconds: isWhole ? run.milliseconds : Number(own) };
}

/** work.tin beside the same program in JavaScript. */
export function tinScript(options: Options): Table {
  mkdirSync(folder, { recursive: true });
  const [once, tenfold] = [ship("once", String), ship("tenfold", repeated)];
  const cases = [
    ["work, the whole process", once, true],
    ["work, without Node's start", once, false],
    ["ten times the work, without Node's start", tenfold, false],
  ] as const;
  const rows = cases.map(([name, versions, isWhole]) => {
    const [javaScript, tin] = fastestOfEach(versions, options.runs, ({ file }) =>
      measure(file, isWhole, options),
    );
    return {
      name,
      cells: {
        [baseline]: toCell(name, javaScript),
        [compared]: toCell(name, checkedAgainst(javaScript, tin)),
      },
    };
  });
  return { title: "Time of a TinScript program", baseline, unit: "ms", columns: [baseline, compared], rows };
}
