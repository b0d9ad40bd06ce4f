import { join } from "node:path";
import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryFolder, temporaryProject } from "../support/folder.js";
import { sharedRunner } from "../support/runner.js";
import { savedForms } from "./saved-forms.js";

const runner = sharedRunner();
const run = (name: string, content: string | Uint8Array, lua = "5.4") =>
  runner({ folder: temporaryFolder({ [name]: content }), name, lua }, { optimize: "speed" });

test.for(Object.keys(savedForms))("a file with %s runs as the clean file does", async (form) => {
  const clean =
    '-- first\nlocal long = [[\na\nb]]\n\nprint(#"é世😀", #long, pcall(function() error("here") end))\n';
  expect(await run("a.lua", savedForms[form](clean))).toEqual({
    status: 0,
    stdout: "9\t3\tfalse\ta.lua:6: here\n",
    stderr: "",
  });
});

test.for(["CR", "CRLF", "mixed line ends"])("early Lua with %s runs as the clean file does", async (form) => {
  const clean = '-- first\nx = [[\na\nb]]\n-- fifth\nprint(x .. "\\\nc")\n';
  const saved = savedForms[form](clean);
  expect((await run("a.lua", saved, "4.0")).stdout).toBe("\na\nb\nc\n");
  expect((await run("a.lua", saved, "5.0")).stdout).toBe("a\nb\nc\n");
  const failing = await run("a.lua", savedForms[form](`${clean}error("here")\n`), "5.0");
  expect(failing.stderr).toContain("a.lua:8: here");
});

test("in early Lua, a return stays what it is in a string of code and between quotes", async () => {
  const source = 'print(dostring("return 1 -- \\r + 1"), strlen("a\rb"))\n';
  expect((await run("a.lua", source, "4.0")).stdout).toBe("1\t3\n");
});

test("an empty file runs", async () => {
  expect(await run("empty.lua", "")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("bytes of a legacy code page are printed as they are", async () => {
  const { stdout } = await run("a.lua", Buffer.from('io.write("caf\xe9 \x80") -- \xff', "latin1"));
  expect(stdout).toBe("caf\xe9 \x80");
});

test("an odd path with .LUA runs and builds, and its map counts columns after non-ASCII text", () => {
  const path = `a b #1 100%25 'q' 世界/ma in#.LUA`;
  const cwd = temporaryProject({ [path]: 'print(1)\nlocal _ = "é世" error("stop")' });
  expect(moonlift(["run", path], { cwd })).toMatchObject({
    stdout: "1\n",
    stderr: expect.stringContaining(`${path}:2: stop`),
  });
  expect(moonlift(["build", path, "-o", "out"], { cwd }).status).toBe(0);
  expect(node(["--enable-source-maps", "out/ma in#.js"], { cwd })).toMatchObject({
    stdout: "1\n",
    stderr: expect.stringContaining(`${join(cwd, path)}:2:16`),
  });
});

test("a built program that calls a function of another dialect names the flag", () => {
  const cwd = temporaryProject({ "old.lua": "setfenv(1, {})" });
  expect(moonlift(["build", "old.lua", "-o", "out"], { cwd }).status).toBe(0);
  expect(node(["out/old.js"], { cwd }).stderr).toMatch(/^hint: 'setfenv' .*--lua 5\.1/m);
});

test("a build that requires a module of another dialect names the flag", () => {
  const cwd = temporaryFolder({ "old.lua": 'local bit = require "bit"' });
  expect(moonlift(["build", "old.lua", "-o", "out"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("pass --lua 5.1"),
  });
});
