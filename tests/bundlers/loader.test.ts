import { expect, test } from "vitest";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { expectedOutput, projectFiles, scriptFrames } from "./tools.js";

function load(files: Record<string, string>, ...words: string[]) {
  return node(["--enable-source-maps", "--import", "moonlift/register", ...words], {
    cwd: temporaryProject(files),
  });
}

test("imports a program of several modules, with maps", () => {
  const { stdout, stderr } = load(projectFiles, "app.js");
  expect(stdout).toBe(expectedOutput);
  expect(scriptFrames(stderr)).toEqual(["game.lua:16", "game.lua:21", "game.lua:26"]);
});

test("starts a script as the program, whatever its path holds", () => {
  const files = { "a #%?'/main.lua": 'print(require "b", ...) os.exit(4)', "a #%?'/b.lua": "return 1" };
  expect(load(files, "a #%?'/main.lua", "x")).toEqual({ status: 4, stdout: "1\tx\n", stderr: "" });
});

test("shows a syntax error without a stack", () => {
  const { status, stderr } = load({ "app.js": 'import "./a.lua"', "a.lua": "\nx = = 1" }, "app.js");
  expect(status).toBe(1);
  expect(stderr).toContain("a.lua:2:5");
  expect(stderr).not.toMatch(/^ +at /m);
});

test("names a misspelt option", () => {
  const { status, stderr } = load(
    { "package.json": '{ "moonlift": { "paths": "lib" } }', "a.lua": "" },
    "a.lua",
  );
  expect(status).toBe(1);
  expect(stderr).toContain('Moonlift has no option "paths"');
});

test("require() loads a script with its modules, and shares them with import", () => {
  const files = {
    "app.cjs": `(async () => {
      const early = await import("./early.lua");
      const { early: seen, late } = require("./main.lua");
      console.log(seen === early.default, late === (await import("./late.lua")).default, late.back() === require("./main.lua").default);
    })();`,
    "main.lua": 'return { early = require "early", late = require "late" }',
    "early.lua": 'print "early" return {}',
    "late.lua": 'print "late" return { back = function() return (require "main") end }',
  };
  expect(load(files, "app.cjs")).toEqual({ status: 0, stdout: "early\nlate\ntrue true true\n", stderr: "" });
});
