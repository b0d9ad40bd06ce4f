import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moonlift } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";

function project() {
  const cwd = temporaryFolder({ "main.lua": "print(6 / 2)" });
  const cache = join(cwd, "cache");
  const run = (...flags: string[]) =>
    moonlift(["run", ...flags, "main.lua"], { cwd, env: { MOONLIFT_CACHE: cache } }).stdout;
  return { cwd, cache, run, entries: () => readdirSync(cache).map((name) => join(cache, name)) };
}

test("an entry serves the same source and flags, and no other", () => {
  const { cwd, run, entries } = project();
  expect(run()).toBe("3.0\n");
  const identities = () => entries().map((file) => statSync(file).ino);
  const first = identities();
  // One is the script's, and one the bytecode of the command itself.
  expect(first).toHaveLength(2);
  expect(run()).toBe("3.0\n");
  expect(identities()).toEqual(first);
  expect(run("--lua", "5.1")).toBe("3\n");
  writeFileSync(join(cwd, "main.lua"), "print(8 / 2)");
  expect(run()).toBe("4.0\n");
});

test("a damaged entry is compiled again", () => {
  const { run, entries } = project();
  run();
  for (const file of entries()) writeFileSync(file, `${"0".repeat(64)}\nthrow 1`);
  expect(run()).toBe("3.0\n");
});

test("a folder that others can write to is not used", () => {
  const { cache, run, entries } = project();
  mkdirSync(cache);
  chmodSync(cache, 0o777);
  expect([run(), entries()]).toEqual(["3.0\n", []]);
});

test("a folder that cannot be made only costs time", () => {
  expect(moonlift(["run", "-e", "print(1)"], { env: { MOONLIFT_CACHE: "/proc/moonlift" } }).stdout).toBe(
    "1\n",
  );
});
