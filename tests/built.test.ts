// The scripts of programs.test.ts and libraries.test.ts once more: built, and then also bundled and minified.
// A plain Node runs both.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { moonlift, node } from "./support/cli.js";
import { temporaryProject } from "./support/folder.js";
import { projectRoot } from "./support/paths.js";
import { debianLuaPath, findPrograms, missingPackages, type Program } from "./support/program-files.js";
import { ship } from "./support/ship.js";

const root = join(projectRoot, "tests");
const project = temporaryProject({}, afterAll);

const groups = new Map<string, Program[]>();
for (const program of ["programs", "libraries"].flatMap((folder) => findPrograms(join(root, folder)))) {
  if (!program.isBuildable || missingPackages(program).length > 0) continue;
  const group = `${relative(root, program.folder)} (${[program.lua, ...program.buildFlags].join(" ")})`;
  groups.set(group, [...(groups.get(group) ?? []), program]);
}

describe.each([...groups].map(([group, programs], index) => [group, programs, index] as const))(
  "%s",
  (_, programs, index) => {
    const [{ folder: cwd, lua, buildFlags, packages }] = programs;
    const output = join(project, String(index));
    const modules = programs.map(({ name }) => join(output, name.replace(/\.\w+$/, ".js")));
    let bundles: string[];

    beforeAll(() => {
      const flags = ["--lua", lua, ...(packages.length > 0 ? ["--path", debianLuaPath] : []), ...buildFlags];
      const { status, stderr } = moonlift(
        ["build", ...flags, ...programs.map(({ name }) => name), "-o", output],
        { cwd },
      );
      expect(status, stderr).toBe(0);
      bundles = ship(modules, join(output, "bundles"));
    });

    function expectOutput(words: string[], { expectedPath }: Program) {
      const { status, stdout, stderr } = node(words, { cwd, encoding: "latin1" });
      expect(stdout, stderr).toBe(readFileSync(expectedPath, "latin1"));
      expect(status, stderr).toBe(0);
    }

    programs.forEach((program, at) => {
      const { needsMaps } = program;
      if (packages.length === 0 || needsMaps)
        test(`${program.name}, as modules`, () =>
          expectOutput(["--enable-source-maps", modules[at]], program));
      if (!needsMaps) test(`${program.name}, bundled`, () => expectOutput([bundles[at]], program));
    });
  },
);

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
