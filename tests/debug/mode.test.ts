// The debug mode and reflection, run and shipped. Expected outputs are those of lua5.4.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { compileChunk } from "../../dist/index.js";
import { createState } from "../../dist/runtime.js";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";
import { findPrograms } from "../support/program-files.js";
import { sharedRunner } from "../support/runner.js";
import { ship } from "../support/ship.js";

const run = sharedRunner();
const own = findPrograms(join(projectRoot, "tests/debug/programs"));
const corpus = join(projectRoot, "tests/programs");
const others = ["conformance", "debug", "language"]
  .flatMap((folder) => findPrograms(join(corpus, folder)))
  .map((program) => [relative(corpus, program.path), program] as const);

async function expectOutput(program, flags) {
  const { status, stdout, stderr } = await run(program, { optimize: "speed", ...flags });
  expect(stdout, stderr).toBe(readFileSync(program.expectedPath, "latin1"));
  expect(status, stderr).toBe(0);
}

/** Builds, bundles and minifies the entries. Gives the bundles' paths. */
function shipped(entries: string[], cwd: string, flags: string[] = []) {
  const project = temporaryProject();
  const build = moonlift(["build", ...flags, ...entries, "-o", join(project, "out")], { cwd });
  expect(build.status, build.stderr).toBe(0);
  const modules = entries.map((name) => join(project, "out", name.replace(/\.\w+$/, ".js")));
  return ship(modules, join(project, "shipped"));
}

describe("--debug", () => {
  test.each(own)("$name runs", (program) => expectOutput(program, { debug: true }));

  test("those programs print the same when shipped", () => {
    const bundles = shipped(
      own.map(({ name }) => name),
      own[0].folder,
      ["--debug"],
    );
    own.forEach(({ expectedPath, name }, index) => {
      const { stdout, stderr } = node([bundles[index]]);
      expect(stdout, name + stderr).toBe(readFileSync(expectedPath, "utf8"));
    });
  });

  test.each(others)("%s is unchanged", (_, program) => expectOutput(program, { debug: true }));

  test("debug.debug runs lines from the standard input until 'cont'", () => {
    const input = "x = x + 1\nerror('no', 0)\nx x\ncont\nprint('never')\n";
    expect(moonlift(["run", "--debug", "-e", "x = 1 debug.debug() print(x)"], { input })).toEqual({
      status: 0,
      stdout: "2\n",
      stderr: "lua_debug> lua_debug> no\nlua_debug> (debug command):1: syntax error near 'x'\nlua_debug> ",
    });
  });

  test.each(["sethook(print, 'l')", "getlocal(1, 1)", "setlocal(1, 1, 1)", "debug()", "getinfo(1, 'L')"])(
    "without it, debug.%s names the option",
    (call) => {
      expect(() => createState().run(compileChunk(`debug.${call}`))).toThrow(
        /use --debug, or the option 'debug'/,
      );
    },
  );
});

describe("reflection", () => {
  test.each(others)("%s is unchanged by cells", (_, program) =>
    expectOutput(program, { e: ["local _ = debug.getupvalue"] }),
  );

  const files = {
    "main.lua": `
      local outer = "captured"
      local function early() return outer, colour end
      local tools = require "tools"
      print(tools.setfenv(early, { colour = "boxed" })())
      print(tools.first(require "plain"))`,
    "plain.lua": "local secret = 42 return function() return secret end",
    "tools.lua": "return require 'deeper'",
    "deeper.lua": `
      local function setfenv(f, env)
        debug.upvaluejoin(f, 2, function() return env end, 1)
        return f
      end
      return { setfenv = setfenv, first = function(f) return debug.getupvalue(f, 1) end }`,
  };
  const expected = { status: 0, stdout: "captured\tboxed\nsecret\t42\n", stderr: "" };

  test("reaches every file of a program in which one names it", () => {
    const cwd = temporaryProject(files);
    expect(moonlift(["run", "main.lua"], { cwd })).toEqual(expected);
    expect(node(shipped(["main.lua"], cwd))).toEqual(expected);
  });

  test("costs nothing where only a comment or a list of names has it", () => {
    const plain = "local n = 0 print((function() n = n + 1 return n end)())";
    const cwd = temporaryProject({
      "a.lua": `${plain} -- debug.getupvalue, string.dump\nreturn "setupvalue"`,
      "b.lua": `${plain}\nreturn "an old one"`,
    });
    const [first, second] = shipped(["a.lua", "b.lua"], cwd).map((file) => readFileSync(file).length);
    expect(first).toBe(second);
  });

  test("says what to do about a function that was compiled apart", () => {
    const state = createState();
    const apart = state.run(compileChunk("local n = 1 return function() return n end"));
    expect(() => state.run(compileChunk("debug.setupvalue(..., 1, 2)"), apart)).toThrow(
      /compiled apart.*'debug'/,
    );
  });

  test("a forged dump gets no globals but those that load is given", () => {
    const forge = `
      local header = string.dump(function() end):match("^(.-)%[")
      local f = load(header .. '["=x",1,"stolen = secret return function() return stolen, secret end"]\\n', "x", "b", {})
      return stolen == nil and f() == nil`;
    expect(createState({ sandbox: true, globals: { secret: 1 } }).run(compileChunk(forge))).toBe(true);
  });
});
