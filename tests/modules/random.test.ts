// The same seeded scripts under Lua 5.4 with the C modules, and under Moonlift. SEED and CASES try others.
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, moonlift } from "../support/cli.js";
import { isInstalled } from "../support/reference.js";

const cwd = join(import.meta.dirname, "random");
const { SEED = "1", CASES = "800" } = process.env;

test.for([
  ["patterns.lua", "lpeg"],
  ["notation.lua", "re"],
  ["json.lua", "cjson"],
])("%s agrees with %s", ([script, module], { skip }) => {
  skip(
    !isInstalled("lua5.4") || execute("lua5.4", ["-l", module, "-e", ""]).status !== 0,
    `needs ${module} for lua5.4`,
  );
  const expected = execute("lua5.4", [script, SEED, CASES], { cwd, encoding: "latin1" });
  expect(expected.status, expected.stderr).toBe(0);
  const { stdout, stderr } = moonlift(["run", script, SEED, CASES], {
    cwd,
    encoding: "latin1",
    env: { LUA_PATH: "./?.lua" },
  });
  expect(stdout.split("\n"), stderr).toEqual(expected.stdout.split("\n"));
});
