import { describe, expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

function buildAndRun(files: Record<string, string>, ...flags: string[]) {
  const cwd = temporaryProject(files);
  const { status, stderr } = moonlift(["build", "main.lua", "-o", "out", ...flags], { cwd });
  // A slow machine also shows progress.
  return {
    log: stderr.replace(/^\[\d+\/\d+\] .*\n/gm, ""),
    output: status === 0 ? node(["out/main.js"], { cwd }).stdout : undefined,
  };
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

test.each(["5.4", "5.0"])("in Lua %s, a program's own module wins over a built-in one", (lua) => {
  const files = {
    "main.lua": 'print(require("js").name, require("scheduler").name, require("lpeg").name)',
    "js.lua": 'return { name = "own js" }',
    "scheduler.lua": 'return { name = "own scheduler" }',
    "lpeg.lua": 'return { name = "own lpeg" }',
  };
  expect(buildAndRun(files, "--lua", lua)).toEqual({ log: "", output: "own js\town scheduler\town lpeg\n" });
});

test("an own js wins in an imported module too, and leaves the runtime's out of it", () => {
  const cwd = temporaryProject({
    "library.lua": 'return { name = require("js").name, other = require "scheduler" }',
    "js.lua": 'return { name = "own" }',
    "scheduler.lua": "return 1",
    "host.js": 'import { name } from "./out/library.js"; console.log(name);',
  });
  const { stdout: report } = moonlift(["build", "library.lua", "-o", "out", "--report"], { cwd });
  expect(report.split("Libraries")[1]).not.toMatch(/^ +(js|scheduler) /m);
  expect(node(["host.js"], { cwd }).stdout).toBe("own\n");
});

test("a missing module is an error that lists the places tried", () => {
  const { log, output } = buildAndRun({ "main.lua": '\nlocal m = require "a.b"' });
  expect(output).toBeUndefined();
  expect(log).toContain("main.lua:2:19");
  expect(log).toContain("tried a/b.lua, a/b/init.lua, node_modules/a/b.lua, node_modules/a/b/init.lua");
});

test("a missing module only warns under a condition, or in a library's function", () => {
  const library = 'return { unused = function() return require "socket" end }';
  const { log, output } = buildAndRun({
    "main.lua": 'if jit then require "ffi" end print(type(math or require "bit"), type(require "lib"))',
    "node_modules/lib.lua": library,
  });
  expect(output).toBe("table\ttable\n");
  expect(log.match(/(?<=warning\[module-not-found\]: module ')\w+/g)).toEqual(["ffi", "bit", "socket"]);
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

test("an optional module that cannot run fails at run time, as under lua", () => {
  const { log, output } = buildAndRun({
    "main.lua": `local found, problem = pcall(require, "fast")
      print(found, problem:match("module '%a+' not found"))
      if jit then require "tuned" end`,
    "fast.lua": 'print "trying" return require "inner"',
    "inner.lua": 'return require "ffi"',
    "tuned.lua": 'return require "inner"',
  });
  expect(output).toBe("trying\nfalse\tmodule 'ffi' not found\n");
  expect(log).toMatch(/^warning\[module-not-found\][^]*inner\.lua:1/);
});

test("a module that is optional in one place and needed in another must be whole", () => {
  const files = { "main.lua": 'pcall(require, "fast") require "other"', "other.lua": 'require "fast"' };
  expect(buildAndRun({ ...files, "fast.lua": 'require "ffi"' }).log).toContain("error[module-not-found]");
});

test("an optional module for another Lua is left out, but a mistake in one is an error", () => {
  const main = 'print((pcall(require, "bits")))';
  const { log, output } = buildAndRun({ "main.lua": main, "bits.lua": "return 1 << 2" }, "--lua", "5.1");
  expect(output).toBe("false\n");
  expect(log).toMatch(/warning\[module-left-out\][^]*bits\.lua:1:/);
  expect(buildAndRun({ "main.lua": main, "bits.lua": "return 1 +" }).output).toBeUndefined();
});

test("a package's own module comes before the project's of that name", () => {
  const { output } = buildAndRun({
    "main.lua":
      'local pack = require "pack" print(require "util", pack.eager, pack.lazy(), (require "util"))',
    "util.lua": 'return "app"',
    "node_modules/pack/package.json": '{ "name": "pack" }',
    "node_modules/pack/init.lua":
      'return { eager = require "util", lazy = function() return (require "util") end }',
    "node_modules/pack/util.lua": 'return "pack"',
  });
  expect(output).toBe("app\tpack\tpack\tapp\n");
});

describe("a name that is made from ...", () => {
  const forms = {
    parent: 'return require((...):match("(.-)[^%.]+$") .. "part")',
    trimmed: 'local base = (...):gsub("%.[^.]+$", "") return require(base .. ".part")',
    guarded: 'local base = ... and (...):match(".+%.") or "" return require(base .. "part")',
    reassigned: 'local base = ... base = base:sub(1, -#"reassigned" - 1) return require(base .. "part")',
    formatted: 'local match = string.match return require(("%s.part"):format(match(..., "^(.*)%.")))',
    captured: 'local _, _, base = string.find(select(1, ...), "^(.*%.)") return require(base .. "part")',
    field:
      'local M = { base = ({ ... })[1]:match(".*%.") } return select(2, pcall(require, M.base .. "part"))',
    helper: `local base = (...):match(".*%.")
      local function part(name) return require(base .. name) end
      return part "part"`,
    listed: `local base, last = (...):match(".*%.")
      for _, name in ipairs { "other", "part" } do last = require(base .. name) end
      return last`,
  };
  const library = {
    ...Object.fromEntries(Object.entries(forms).map(([name, source]) => [`vendor/kit/${name}.lua`, source])),
    "vendor/kit/init.lua": 'return require(... .. ".part")',
    "vendor/kit/part.lua": 'return "part"',
    "vendor/kit/other.lua": "",
    "part.lua": 'return "the wrong one"',
  };
  const names = ["", ...Object.keys(forms).map((name) => `.${name}`)];

  test.each([["vendor.kit"], ["kit", "--path", "vendor"]])("is followed from %s", (base, ...flags) => {
    const main = names.map((name) => `print((require "${base}${name}"))`).join("\n");
    const expected = { log: "", output: "part\n".repeat(names.length) };
    expect(buildAndRun({ ...library, "main.lua": main }, ...flags)).toEqual(expected);
  });

  test("is followed in a module that JavaScript imports", () => {
    const imports = ["init", ...Object.keys(forms)].map((name) => `await import("./vendor/kit/${name}.lua")`);
    const app = imports.map((each) => `console.log((${each}).default);`).join("\n");
    const cwd = temporaryProject({ ...library, "app.js": app });
    const { stdout, stderr } = node(["--import", "moonlift/register", "app.js"], { cwd });
    expect(stdout + stderr).toBe("part\n".repeat(names.length));
  });

  test("warns if it leads nowhere, or is partly unknown", () => {
    const { log } = buildAndRun({
      "main.lua": 'require "kit"',
      "kit/init.lua": `local base = ...
        return { function() require(base .. ".typo") end, function(name) require(base .. "." .. name) end }`,
    });
    expect(log).toMatch(/module 'kit.typo' not found[^]*warning\[computed-require\]/);
  });

  test("may be a program's argument instead", () => {
    const cwd = temporaryProject({
      "main.lua": 'print((require(... .. ".level")))',
      "a/level.lua": "return 1",
    });
    moonlift(["build", "main.lua", "-o", "out", "--include", "*/level.lua"], { cwd });
    expect(node(["out/main.js", "a"], { cwd }).stdout).toBe("1\n");
  });
});
