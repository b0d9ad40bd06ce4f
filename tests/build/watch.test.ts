import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startNode } from "../support/background.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { cliPath } from "../support/paths.js";

test("--watch builds after an edit, and recovers from an error and a missing module", async () => {
  const cwd = temporaryProject({ "main.lua": 'print((require "a"))', "a.lua": "return 1" });
  const { prints } = startNode([cliPath, "build", "main.lua", "-o", "out", "--watch"], cwd);
  const output = () => node(["out/main.js"], { cwd }).stdout;
  await prints(/Built 2 modules into out\n/);

  writeFileSync(join(cwd, "a.lua"), "return 2");
  await prints(/1 unchanged/);
  expect(output()).toBe("2\n");

  writeFileSync(join(cwd, "a.lua"), "return return");
  await prints(/a\.lua:1:8/);
  expect(output()).toBe("2\n");

  writeFileSync(join(cwd, "a.lua"), 'return (require "deep.er.b")');
  await prints(/'deep.er.b' not found[^]*nothing was written/);
  mkdirSync(join(cwd, "deep/er"), { recursive: true });
  writeFileSync(join(cwd, "deep/er/b.lua"), "return 3");
  await prints(/Built 3 modules/);
  expect(output()).toBe("3\n");
});
