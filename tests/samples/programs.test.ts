import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, moonlift, node } from "../support/cli.js";
import { temporaryFolder, temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";
import { findPrograms } from "../support/program-files.js";

const folder = join(projectRoot, "samples/programs");

test.each(findPrograms(folder))("the sample $name builds and prints what the reference does", (program) => {
  const cwd = temporaryProject();
  const build = moonlift(["build", program.name, "-o", join(cwd, "out")], { cwd: program.folder });
  expect(build.status, build.stderr).toBe(0);
  expect(node([join("out", program.name.replace(/\.\w+$/, ".js"))], { cwd })).toEqual({
    status: 0,
    stdout: readFileSync(program.expectedPath, "utf8"),
    stderr: "",
  });
});

test("one command builds and runs the spreadsheet, on its own example or on a file", () => {
  const sample = (...words: string[]) =>
    execute("npm", ["run", "--silent", "sample", "--", ...words], { cwd: projectRoot });
  expect(sample().stdout).toContain(readFileSync(join(folder, "spreadsheet/main.out"), "utf8"));

  const files = temporaryFolder({ "mine.csv": '"say ""hi""",=-(2+3)*4\r\n' });
  expect(sample(join(files, "mine.csv")).stdout).toContain('│ say "hi" │ -20 │');
});
