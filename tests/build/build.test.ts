import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectedOutput, projectFiles, readFolder, scriptFrames } from "../bundlers/tools.js";
import { moonlift, node } from "../support/cli.js";
import { temporaryFolder, temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const build = (cwd: string, ...words: string[]) => moonlift(["build", ...words, "-o", "out"], { cwd });

test("builds modules that export what a bundler's do, and map their frames", () => {
  const app = projectFiles["app.js"]
    .replace(".lua?chunk", ".chunk.lua")
    .replace(/src(\/[\w.]+)\.lua/g, "out$1.js");
  const cwd = temporaryProject({ ...projectFiles, "app.js": app });
  const flags = ["--path", "vendor", "--include", "src/levels/*.lua", "--module", "host=./host.js"];
  expect(build(cwd, "src/main.lua", "src/rules.lua", ...flags)).toEqual({
    status: 0,
    stdout: "Built 8 modules into out\n",
    stderr: "",
  });
  const { stdout, stderr } = node(["--enable-source-maps", "app.js"], { cwd });
  expect(stdout).toBe(expectedOutput);
  expect(scriptFrames(stderr)).toEqual(["game.lua:16", "game.lua:21", "game.lua:26"]);

  const output = readFolder(join(cwd, "out"));
  expect(Object.keys(output)).toEqual(expect.arrayContaining(["game.js", "game.js.map", "game.d.ts"]));
  expect(Object.keys(output).filter((name) => output[name].includes(cwd))).toEqual([]);
});

test.each(["speed", "size", "off"])("an uncaught error has a frame for each call, for %s", (optimize) => {
  const cwd = temporaryProject({
    "main.lua": 'local lib = require "lib"\nfor i = 1, 2 do\n  print("é", i,\n    lib:outer(i))\nend',
    "lib.lua": `local M = {}
      local function inner(i)
        if i == 2 then error("deep") end
      end
      function M:outer(i)
        local a, b = 1, inner(
          i
        )
        return a
      end
      return M`,
  });
  build(cwd, "main.lua", "--optimize", optimize);
  const { status, stderr } = node(["--enable-source-maps", "out/main.js"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/lib\.lua:3: deep\n +at .*lib\.lua:3:/);
  expect(scriptFrames(stderr)).toEqual(["lib.lua:3", "lib.lua:6", "main.lua:4"]);
});

test("a program runs as under lua, even where moonlift is not installed", () => {
  const cwd = temporaryFolder({
    "main.lua": `keep = setmetatable({}, { __gc = function() print "closed" end })
      io.write(#arg, " ", arg[1], " ", select("#", ...), "\\n")
      if ... == "exit" then os.exit(3) end`,
  });
  expect(build(cwd, "main.lua").stderr).toContain("the output has a copy");
  expect(node(["out/main.js", "é", ""], { cwd })).toEqual({
    status: 0,
    stdout: "2 é 2\nclosed\n",
    stderr: "",
  });
  expect(node(["out/main.js", "exit"], { cwd })).toEqual({ status: 3, stdout: "1 exit 1\n", stderr: "" });
});

test("the output does not show where a library lies", () => {
  const cwd = temporaryProject({ "main.lua": 'if jit then require "ffi" end require "greeting"' });
  expect(build(cwd, "main.lua", "--path", join(projectRoot, "tests/bundlers/project/vendor")).status).toBe(0);
  const output = readFolder(join(cwd, "out"));
  expect(Object.keys(output).filter((name) => output[name].includes(projectRoot))).toEqual([]);
});

test("takes folders and globs, and keeps their layout", () => {
  const cwd = temporaryProject({ "src/a.lua": "", "src/b/c.LUA": "", "src/notes.txt": "" });
  expect(build(cwd, "src").stdout).toBe("Built 2 modules into out\n");
  expect(existsSync(join(cwd, "out/b/c.js"))).toBe(true);
  expect(build(cwd, "src/*.lua").stdout).toBe("Built 1 module into out (1 unchanged)\n");
});

test("compiles again only what changed", () => {
  const cwd = temporaryProject({
    "main.lua": 'print(require "a", (pcall(require, "b")))',
    "a.lua": "return 1",
  });
  const written = () => statSync(join(cwd, "out/main.chunk.js")).mtimeMs;
  build(cwd, "main.lua");
  const first = written();
  writeFileSync(join(cwd, "a.lua"), "return 2");
  expect(build(cwd, "main.lua").stdout).toContain("(1 unchanged)");
  expect(written()).toBe(first);

  writeFileSync(join(cwd, "b.lua"), "");
  writeFileSync(join(cwd, "out/a.chunk.js"), "");
  expect(build(cwd, "main.lua").stdout).toBe("Built 3 modules into out\n");
  expect(node(["out/main.js"], { cwd }).stdout).toBe("2\ttrue\n");
  expect(build(cwd, "main.lua", "--lua", "5.1").stdout).not.toContain("unchanged");
});

test("a module of another runtime format says so", () => {
  const cwd = temporaryProject({ "main.lua": "" });
  build(cwd, "main.lua");
  const file = join(cwd, "out/main.chunk.js");
  writeFileSync(file, readFileSync(file, "utf8").replace(/format: \d+/, "format: 99"));
  expect(node(["out/main.js"], { cwd }).stderr).toContain("main.lua was compiled for runtime format 99");
});

describe("bad input", () => {
  test("a syntax error in any module leaves earlier output as it was", () => {
    const cwd = temporaryProject({ "main.lua": 'require "a"', "a.lua": "" });
    build(cwd, "main.lua");
    const before = readFolder(join(cwd, "out"));
    writeFileSync(join(cwd, "main.lua"), 'require "a" print(2)');
    writeFileSync(join(cwd, "a.lua"), "\nif x then\n");
    const { status, stderr } = build(cwd, "main.lua");
    expect(status).toBe(1);
    expect(stderr).toMatch(/a\.lua:2:1\n.*if x then/);
    expect(readFolder(join(cwd, "out"))).toEqual(before);
  });

  test.each([
    [["absent.lua", "-o", "out"], "cannot open absent.lua"],
    [["*.txt", "-o", "out"], "*.txt matches no"],
    [["a.lua"], "Name the output folder"],
    [["a.lua", "-o", "a.js"], "it is a file, not a folder"],
    [["a.lua", "-o", "."], "a.js was not written by Moonlift"],
    [["a.lua", "a.chunk.lua", "-o", "out"], "would both be built to"],
  ])("build %j", (words, message) => {
    const files = { "a.lua": "", "a.chunk.lua": "", "a.js": "mine" };
    const cwd = temporaryFolder(files);
    const { status, stderr } = moonlift(["build", ...words], { cwd });
    expect(status).toBe(1);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^ +at /m);
    expect(readFolder(cwd)).toEqual(files);
  });
});
