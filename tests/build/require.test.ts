import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

function buildAndRun(files: Record<string, string>, ...flags: string[]) {
  const cwd = temporaryProject(files);
  const { status, stderr } = moonlift(["build", "main.lua", "-o", "out", ...flags], { cwd });
  return { log: stderr, output: status === 0 ? node(["out/main.js"], { cwd }).stdout : undefined };
}

test("finds modules on the path, in folders and in packages", () => {
  const files = {
    "main.lua": `local require = require
      print(require "a.b", require "c", require "first", require "d", require "pack", require "pack.more", (require "other"))`,
    "a/b.lua": "return (...)",
    "c/init.lua": "return 'init'",
    "first.lua": "return 'root'",
    "lib/first.lua": "return 'path'",
    "templates/d-module.lua": "return 'template'",
    "node_modules/pack/init.lua": "return 'package'",
    "node_modules/pack/more.lua": "return 'inside'",
    "node_modules/other/package.json": '{ "main": "src/other.lua" }',
    "node_modules/other/src/other.lua": "return 'main'",
  };
  expect(buildAndRun(files, "--path", "lib;templates/?-module.lua")).toEqual({
    log: "",
    output: "a.b\tinit\tpath\ttemplate\tpackage\tinside\tmain\n",
  });
});

test("runs a module when it is first required, and a cycle as Lua does", () => {
  const files = {
    "main.lua":
      'print "main" print(require("a").other.back == require "a") package.loaded.b = nil require "b"',
    "a.lua": 'print "a" local M = {} package.loaded[...] = M M.other = require "b" return M',
    "b.lua": 'print "b" return { back = require "a" }',
  };
  expect(buildAndRun(files).output).toBe("main\na\nb\ntrue\nb\n");
});

test("needs no file for a standard, preloaded, optional or external module", () => {
  const source = `package.preload.own = function() return "own" end
    print(require("string") == string, require "own", (pcall(function() return require "absent" end)))
    print(require("js").Math.max(1, 2))
    local function later() require "hosted" end`;
  expect(buildAndRun({ "main.lua": source }, "--external", "hosted")).toEqual({
    log: "",
    output: "true\town\tfalse\n2\n",
  });
});

test("a missing module is an error that lists the places tried", () => {
  const { log, output } = buildAndRun({ "main.lua": '\nlocal m = require "a.b"' });
  expect(output).toBeUndefined();
  expect(log).toContain("main.lua:2:19");
  expect(log).toContain("tried a/b.lua, a/b/init.lua, node_modules/a/b.lua, node_modules/a/b/init.lua");
});

test("a missing module only warns under a condition, or in a library's function", () => {
  const library = 'return { unused = function() return require "lpeg" end }';
  const { log, output } = buildAndRun({
    "main.lua": 'if jit then require "ffi" end print(type(math or require "bit"), type(require "lib"))',
    "node_modules/lib.lua": library,
  });
  expect(output).toBe("table\ttable\n");
  expect(log.match(/(?<=warning\[module-not-found\]: module ')\w+/g)).toEqual(["ffi", "bit", "lpeg"]);
  expect(buildAndRun({ "main.lua": library }).log).toContain("error[module-not-found]");
});

test("a computed name warns, unless include names its files", () => {
  const files = {
    "main.lua": 'for i = 1, 1 do print((require("levels." .. i))) end',
    "levels/1.lua": "return 7",
  };
  expect(buildAndRun(files).log).toMatch(/warning\[computed-require\][^]*--include/);
  expect(buildAndRun(files, "--include", "levels/*.lua")).toEqual({ log: "", output: "7\n" });
});

test("a name may stand for a JavaScript file or package", () => {
  const files = {
    "main.lua": 'print(require("twice")(4), require("named").answer, require("path").basename("a/b"))',
    "twice.js": "export default (value) => value * 2;",
    "named.js": "export const answer = 42;",
  };
  const flags = ["twice=./twice.js", "named=./named.js", "path=node:path"].flatMap((each) => [
    "--module",
    each,
  ]);
  expect(buildAndRun(files, ...flags)).toEqual({ log: "", output: "8\t42\tb\n" });
});
