// Debian's commands, unchanged, under Lua 5.4 and under Moonlift.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { execute } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";
import { cliPath } from "../support/paths.js";
import { debianLuaPath } from "../support/program-files.js";
import { isInstalled } from "../support/reference.js";

function withoutTimes(text: string) {
  return text.replace(/[\d.]+ seconds|Last updated [\d :-]+/g, "");
}

/** What a command prints, its status, and the files that it leaves. */
function outcome([program, ...words]: string[]) {
  const cwd = temporaryFolder();
  cpSync(join(import.meta.dirname, "project"), cwd, { recursive: true });
  const { status, stdout, stderr } = execute(program, words, { cwd, env: { LUA_PATH: debianLuaPath } });
  const shown = (text: string) => withoutTimes(text).replaceAll(cwd, "");
  const files = globSync("**", { cwd }).map((name) => [name, shown(readFileSync(join(cwd, name), "latin1"))]);
  return { status, stdout: shown(stdout), stderr: shown(stderr), files: Object.fromEntries(files) };
}

test.for([
  ["busted", 1],
  ["busted --exclude-tags=wrong --output=TAP", 0],
  ["luacheck src spec --codes", 1],
  ["ldoc src", 0],
] as const)("%s", ([line, status], { skip }) => {
  const [name, ...words] = line.split(" ");
  const command = [`/usr/bin/${name}`, ...words];
  skip(!isInstalled("lua5.4") || !existsSync(command[0]), `needs lua5.4 and Debian's ${name}`);
  const expected = outcome(["lua5.4", ...command]);
  expect(expected.status, expected.stderr).toBe(status);
  expect(outcome([process.execPath, cliPath, "run", ...command])).toEqual(expected);
});
