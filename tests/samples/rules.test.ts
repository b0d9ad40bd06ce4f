import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, node } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

test("the rules sample builds and runs by one command, and its bundle runs alone", () => {
  const { status, stdout } = execute("npm", ["run", "--silent", "sample:rules"], { cwd: projectRoot });
  expect([status, stdout.slice(stdout.indexOf("order"))]).toEqual([
    0,
    `order 1001
  bulk.lua     5% off: 12 of tea
  customer.lua 10% off: a customer for 6 years
order 1002
  customer.lua hold: a first order of 492
  endless.lua  failed: step limit exceeded (limits.steps is 1000000)
  tamper.lua   failed: tamper.lua:3: attempt to change a read-only object
order 1003
  customer.lua hold: no customer c9
`,
  ]);

  const cwd = temporaryFolder({
    "mine/broken.lua": "if order then",
    "mine/greedy.lua": `local text = require("verdict").discount(90, "me")`,
  });
  copyFileSync(join(projectRoot, "samples/rules/dist/main.cjs"), join(cwd, "main.cjs"));
  const mine = node(["main.cjs", "mine"], { cwd });
  expect(mine.status).toBe(1);
  expect(mine.stderr).toContain("broken.lua:1:1");
  expect(mine.stdout).toContain("greedy.lua   failed: greedy.lua:1: a discount must be above 0");
});
