// Real libraries, unchanged, from Debian's packages.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "./support/paths.js";
import { debianLuaPath, findPrograms, missingPackages } from "./support/program-files.js";
import { sharedRunner } from "./support/runner.js";

const programs = findPrograms(join(projectRoot, "tests/libraries"));
const run = sharedRunner();

test.for(programs.map((program) => [program.name, program] as const))("%s", async ([, program], { skip }) => {
  const missing = missingPackages(program);
  skip(missing.length > 0, `needs the Debian package ${missing.join(" and ")}`);
  const { status, stdout, stderr } = await run(program, { optimize: "speed", path: [debianLuaPath] });
  expect(stdout, stderr).toBe(readFileSync(program.expectedPath, "latin1"));
  expect(status, stderr).toBe(0);
});
