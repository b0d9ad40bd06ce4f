import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { execute, moonlift, testEnvironment } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";
import { cliPath } from "../support/paths.js";

function run(args: string[], files = {}, options = {}) {
  return moonlift(["run", ...args], { cwd: temporaryFolder(files), ...options });
}

describe("as lua would", () => {
  test("everything after the script's name is the script's", () => {
    const files = { "é #1.lua": "print(arg[0], #arg, ...)" };
    const { stdout, status } = run(["é #1.lua", "--help", "-e", "", "007", "ü"], files);
    expect([stdout, status]).toEqual(["é #1.lua\t5\t--help\t-e\t\t007\tü\n", 0]);
  });

  test("LUA_INIT and each -e run in order, before the script, in one state", () => {
    const files = { "main.lua": "print(order)" };
    const flags = ["-e", "order = order .. 'b'", "-eorder = order .. 'c'", "main.lua"];
    expect(run(flags, files, { env: { LUA_INIT: "order = 'a'" } }).stdout).toBe("abc\n");
  });

  test("- and no name at all read the script from standard input", () => {
    expect(run(["-", "x"], {}, { input: "#!/bin/lua\nprint(arg[0], ...)" }).stdout).toBe("-\tx\n");
    expect(run([], {}, { input: "error('here')" }).stderr).toMatch(/^moonlift: stdin:1: here\n/);
  });

  test("input and output are bytes", () => {
    const input = Buffer.from([0, 255, 13, 10, 128]);
    const { stdout } = run(["-e", "io.write(io.read('a'))"], {}, { input, encoding: "latin1" });
    expect(stdout).toBe(input.toString("latin1"));
  });

  test("--path comes before LUA_PATH, and --lua holds for modules", () => {
    const files = {
      "first/a/init.lua": "return 'first'",
      "second/a.lua": "return 'second'",
      "second/b.lua": "return unpack { 6 / 2 }",
    };
    const flags = ["--lua=5.1", "--path", "first", "-e", "print(require 'a', require 'b')"];
    expect(run(flags, files, { env: { LUA_PATH: "second/?.lua" } }).stdout).toBe("first\t3\n");
  });

  test("os.exit gives the status, ends everything, and loses no output", () => {
    const cwd = temporaryFolder();
    const code = "io.open('log', 'w'):write('kept') io.write('said') pcall(os.exit, 7)";
    const { status, stdout } = moonlift(["run", "-e", code, "-e", "print('later')"], { cwd });
    expect([status, stdout, readFileSync(join(cwd, "log"), "utf8")]).toEqual([7, "said", "kept"]);
  });

  test("calls nest 190,000 deep, and an endless recursion is caught", () => {
    const code = `local function depth(n) if n == 0 then return 0 end return 1 + depth(n - 1) end
      print(depth(190000), pcall(depth, -1))`;
    expect(run(["-e", code]).stdout).toMatch(/^190000\tfalse\t.*stack overflow/);
  });
});

describe("failures", () => {
  test("an uncaught error shows Lua's message and each Lua frame", () => {
    const source =
      "local function inner(t)\n  return t.x.y\nend\nfunction outer()\n  inner({})\nend\nprint('before')\nouter()";
    const { status, stdout, stderr } = run(["main.lua"], { "main.lua": source });
    expect([status, stdout]).toEqual([1, "before\n"]);
    expect(stderr.split("\n").slice(0, 5)).toEqual([
      "moonlift: main.lua:2: attempt to index a nil value (field 'x')",
      "stack traceback:",
      "\tmain.lua:2: in upvalue 'inner'",
      "\tmain.lua:5: in function 'outer'",
      "\tmain.lua:8: in main chunk",
    ]);
  });

  test.each([
    ["error({})", "(error object is a table value)"],
    ["error(setmetatable({}, { __tostring = function() return 'told' end }))", "told"],
    ["local function f() f() end f()", "(command line):1: stack overflow"],
  ])("%s", (code, message) => {
    const { status, stderr } = run(["-e", code]);
    expect([status, stderr.split("\n")[0]]).toEqual([1, `moonlift: ${message}`]);
    expect(stderr).not.toMatch(/\.js:\d/);
  });

  test("a name of another dialect gets a hint", () => {
    expect(run(["-e", "unpack({})"]).stderr).toMatch(/^hint: .*--lua 5\.1/m);
  });

  test("a syntax error names the earlier version that would accept it", () => {
    const files = { "old.lua": "local t = 1\nfunction f() return %t end" };
    expect(run(["old.lua"], files).stderr).toContain("pass --lua 4.0");
  });

  test("a syntax error, in the script or in a module, shows its place and line", () => {
    const files = { "bad.lua": "print('never')\nif a != b then end" };
    for (const args of [["bad.lua"], ["-e", "require 'bad'"]]) {
      const { status, stdout, stderr } = run(args, files);
      expect([status, stdout]).toEqual([1, ""]);
      expect(stderr).toMatch(/bad\.lua:2:6\n 2│ if a != b then end\n/);
    }
  });

  test.each([
    ["missing.lua", "No such file or directory"],
    [".", "Is a directory"],
  ])("%s cannot be opened", (name, cause) => {
    expect(run([name])).toEqual({
      status: 1,
      stdout: "",
      stderr: `moonlift: cannot open ${name}: ${cause}\n`,
    });
  });

  test("a closed pipe ends an endless script quietly", () => {
    const command = '"$0" "$1" run -e "while true do print(1) end" | head -1';
    const outcome = execute("sh", ["-c", command, process.execPath, cliPath]);
    expect(outcome).toEqual({ status: 0, stdout: "1\n", stderr: "" });
  });

  test("Ctrl-C ends a busy script, and what it wrote is kept", async () => {
    const cwd = temporaryFolder();
    const code = "log = io.open('log', 'w') log:write('kept') print('ready') while true do end";
    const child = spawn(process.execPath, [cliPath, "run", "-e", code], { cwd, env: testEnvironment() });
    await once(child.stdout, "data");
    child.kill("SIGINT");
    const [status, signal] = await once(child, "close");
    expect([130, "SIGINT"]).toContain(status ?? signal);
    expect(readFileSync(join(cwd, "log"), "utf8")).toBe("kept");
  });
});
