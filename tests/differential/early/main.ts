// Compares random programs with an interpreter of Lua 2.2 to 5.0: main.ts INTERPRETER [PROGRAMS [SEED]]
// With one program, it prints that program too.
import { resolve } from "node:path";
import { compareWith, type Difference } from "./compare.js";

const [interpreter, count = "5000", seed = "1"] = process.argv.slice(2);

function describe({ seed: own, source, expected, actual }: Difference): string {
  const [wanted, given] = [expected.split("\n"), actual.split("\n")];
  const line = wanted.findIndex((text, index) => text !== given[index]);
  const shown = (lines: string[]): string => JSON.stringify(lines.slice(line, line + 2).join("\n"));
  return `${count === "1" ? source : ""}seed ${own}, line ${line + 1}\n  expected ${shown(wanted)}\n  actual   ${shown(given)}`;
}

if (interpreter === undefined) console.log("Skipped: give the path of an interpreter of Lua 2.2 to 5.0.");
else {
  const path = interpreter.includes("/") ? resolve(interpreter) : interpreter;
  const { version, differences, unfit } = await compareWith(path, Number(count), Number(seed));
  for (const difference of differences) console.log(describe(difference));
  console.log(
    `Lua ${version}: ${differences.length} of ${count} programs differ; ${unfit} more were passed over.`,
  );
  if (differences.length > 0 || unfit > Number(count)) process.exitCode = 1;
}
