// Each NAME.out is what Lua 5.4 prints with the C modules.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { findPrograms } from "../support/program-files.js";

const folder = join(import.meta.dirname, "scripts");
const programs = findPrograms(folder).map(({ name, expectedPath }) => [
  name,
  readFileSync(expectedPath, "latin1"),
]);
const cwd = temporaryProject({}, afterAll);
// The system's own re.lua and term/ would win over the built-in ones.
const options = { cwd, encoding: "latin1", env: { LUA_PATH: "./?.lua" } } as const;

beforeAll(() => {
  cpSync(folder, cwd, { recursive: true });
  const { status, stderr } = moonlift(["build", "*.lua", "-o", "out"], { cwd });
  expect(status, stderr).toBe(0);
});

function built(name: string, flags: string[] = []) {
  return node([...flags, `out/${name.replace(/lua$/, "js")}`], options);
}

describe.each(programs)("%s", (name, stdout) => {
  test("run", () => expect(moonlift(["run", name], options)).toEqual({ status: 0, stdout, stderr: "" }));
  test("built", () => expect(built(name)).toEqual({ status: 0, stdout, stderr: "" }));
});

test.each(programs.filter(([name]) => /lpeg|cjson/.test(name)))(
  "%s, for a browser that forbids eval",
  (name, expected) => {
    const { stdout, stderr } = built(name, [
      "--conditions=browser",
      "--disallow-code-generation-from-strings",
    ]);
    expect(stdout, stderr).toBe(expected);
  },
);

test("patterns that have become hot work where eval is forbidden", () => {
  const { stdout, stderr } = built("deep-patterns.lua", ["--disallow-code-generation-from-strings"]);
  expect(stdout, stderr).toBe(readFileSync(join(folder, "deep-patterns.out"), "latin1"));
});
