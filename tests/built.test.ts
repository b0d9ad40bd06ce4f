// The scripts of programs.test.ts once more: built, and then run by plain Node.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { moonlift, node } from "./support/cli.js";
import { temporaryProject } from "./support/folder.js";
import { projectRoot } from "./support/paths.js";
import { findPrograms } from "./support/program-files.js";

const root = join(projectRoot, "tests/programs");
const project = temporaryProject({}, afterAll);

const groups = new Map<string, ReturnType<typeof findPrograms>>();
for (const program of findPrograms(root).filter(({ isBuildable }) => isBuildable)) {
  const group = `${relative(root, program.folder)} (${program.lua})`;
  groups.set(group, [...(groups.get(group) ?? []), program]);
}

describe.each([...groups])("%s", (group, programs) => {
  const [{ folder: cwd, lua }] = programs;
  const output = join(project, group);

  beforeAll(() => {
    const { status, stderr } = moonlift(
      ["build", "--lua", lua, ...programs.map(({ name }) => name), "-o", output],
      { cwd },
    );
    expect(status, stderr).toBe(0);
  });

  test.each(programs.map((program) => [program.name, program] as const))("%s", (name, { expectedPath }) => {
    const module = join(output, name.replace(/\.\w+$/, ".js"));
    const { status, stdout, stderr } = node(["--enable-source-maps", module], { cwd, encoding: "latin1" });
    expect(stdout, stderr).toBe(readFileSync(expectedPath, "latin1"));
    expect(status, stderr).toBe(0);
  });
});

test("an error three calls deep names the file and line of each frame", () => {
  const cwd = temporaryProject({
    "main.lua": "local inner = require 'inner'\nlocal function outer()\n  inner.middle({})\nend\n\nouter()",
    "inner.lua":
      "local function deepest(t)\n  return t.x.y\nend\nreturn { middle = function(t)\n  deepest(t)\nend }",
  });
  moonlift(["build", "main.lua", "-o", "out"], { cwd });
  const { status, stderr } = node(["--enable-source-maps", "out/main.js"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/at .*inner\.lua:2:.*\n.*inner\.lua:5:.*\n.*main\.lua:3:.*\n.*main\.lua:6:/);
});
