// Every script under tests/programs that has a NAME.out beside it must print exactly that.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { compile } from "../dist/index.js";
import { projectRoot } from "./support/paths.js";
import { findPrograms } from "./support/program-files.js";
import { sharedRunner } from "./support/runner.js";

const folder = join(projectRoot, "tests/programs");
const programs = findPrograms(folder).map((program) => [relative(folder, program.path), program] as const);
const run = sharedRunner();

describe.each(["speed", "size", "off"])("--optimize %s", (optimize) => {
  test.each(programs)("%s", async (_, program) => {
    const { status, stdout, stderr } = await run(program, { optimize });
    expect(stdout, stderr).toBe(readFileSync(program.expectedPath, "latin1"));
    expect(status, stderr).toBe(0);

    const { code } = compile(readFileSync(program.path), { name: program.name, lua: program.lua, optimize });
    expect(parse(code, { ecmaVersion: 2022, sourceType: "module" }).body).not.toEqual([]);
  });
});
