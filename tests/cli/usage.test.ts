import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moonlift } from "../support/cli.js";
import { projectRoot } from "../support/paths.js";

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
  expect(moonlift(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("--help lists the commands, and a command's flags", () => {
  const commands = moonlift(["--help"]).stdout.match(/(?<=^ {2}moonlift )\w+/gm);
  expect(commands?.toSorted()).toEqual(["build", "check", "repl", "run"]);
  expect(moonlift(["run", "--help"]).stdout).toMatch(/-e .*--lua .*--path .*--optimize /s);
});

test.each([
  [[], /Name a command/],
  [["rnu"], /Did you mean run\?/],
  [["game.lua"], /Try: moonlift run game\.lua/],
  [["run", "--lua", "6", "game.lua"], /Given: "6", Choices: .*"5\.1"/],
  [["run", "--fast", "game.lua"], /Unknown argument: fast/],
  [["run", "-e"], /Not enough arguments following: e/],
  [["check"], /Name a file to check/],
])("moonlift %j is refused", (words, message) => {
  const { status, stdout, stderr } = moonlift(words);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^ +at /m);
});
