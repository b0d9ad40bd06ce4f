import { expect, test } from "vitest";
import { moonlift } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";

const files = {
  "clean.lua": "print('never run')",
  "src/doubtful.lua": "local unused = 1\nprnit('x')",
  "src/deep/broken.LUA": "x = 1 // 2\nif x != 1 then end",
  "src/notes.txt": "not a script",
};

const check = (args: string[], input?: string) =>
  moonlift(["check", ...args], { cwd: temporaryFolder(files), input });

test("a clean file is silent", () => {
  expect(check(["clean.lua"])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("warnings are shown without colour, and do not fail", () => {
  const { status, stderr } = check(["src/doubtful.lua"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^warning\[unused-local\].*doubtful\.lua:2:1.*\n0 errors and 2 warnings in 1 file\n$/s,
  );
  expect(stderr).not.toContain("\x1b");
});

test("--format json lists every fault of a folder, and a missing file", () => {
  const { status, stdout } = check(["--format", "json", "src", "missing.lua"]);
  expect(status).toBe(1);
  expect(
    JSON.parse(stdout).map(({ severity, file, line, column }) => `${severity} ${file}:${line}:${column}`),
  ).toEqual([
    "error src/deep/broken.LUA:2:6",
    "warning src/doubtful.lua:1:7",
    "warning src/doubtful.lua:2:1",
    "error missing.lua:1:1",
  ]);
});

test("- is standard input, in the dialect of --lua", () => {
  const { status, stderr } = check(["--lua", "5.1", "-"], "return 1 & 2");
  expect(status).toBe(1);
  expect(stderr).toMatch(/stdin:1:10.*--lua 5\./s);
});

test("a folder without scripts is an error", () => {
  const { status, stderr } = moonlift(["check", "."], { cwd: temporaryFolder() });
  expect([status, stderr]).toEqual([1, expect.stringContaining("no scripts")]);
});
