import { expect, test } from "vitest";
import { moonlift } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

test("build reports each part with the line that brought it in, also when nothing is compiled again", () => {
  const cwd = temporaryProject({
    "main.lua": "print(load('return os.time()')())\n\nrequire 'rules'",
    "rules.lua": "local list = {}\ntable.sort(list)\nreturn function(text)\n  return load(text)\nend",
  });
  const report = (...flags: string[]) =>
    moonlift(["build", "main.lua", "-o", "out", "--report", ...flags], { cwd }).stdout.replace(/ +/g, " ");
  const first = report();
  expect(first).toMatch(/^ rules\.lua \d+\.\d KB$/m);
  expect(first).toContain(" rules main.lua:3 it is required\n");
  expect(first).toContain(
    " os core main.lua:1 in the text that is loaded here, 'os' is named (and 1 more script)\n",
  );
  expect(first).toContain(" table sort rules.lua:2 'table.sort' is named\n");
  expect(first).toContain(" utf8 rules.lua:4 code that is compiled at run time may use it\n");
  expect(first).toContain(" the compiler rules.lua:4 'load' compiles code at run time\n");
  expect(first).toContain(" compiled ahead of time main.lua:1 a constant text of 16 bytes is loaded\n");
  expect(report()).toBe(first.replace("\n", " (2 unchanged)\n"));

  const without = report("--no-compiler");
  expect(without).toContain(" no compiler: this fails if it runs rules.lua:4 ");
  expect(without).not.toMatch(/the compiler|utf8/);
});
