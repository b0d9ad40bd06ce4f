// The command that takes the flags of lua, and what else scripts expect of their interpreter.
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, moonlift } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const command = join(projectRoot, "dist/lua.js");

test("arg[-1] starts the interpreter again, with the same dialect and path", () => {
  const cwd = temporaryFolder({
    "my lib/answer.lua": "return 42",
    "main.lua": `os.execute(("'%s' -l answer -e 'print(_VERSION, answer)'"):format(arg[-1]))`,
  });
  expect(moonlift(["run", "--lua", "5.1", "--path", "my lib", "main.lua"], { cwd }).stdout).toBe(
    "Lua 5.1\t42\n",
  );
});

test("-v, -e, -l and -W act in order, and - reads the script", () => {
  const words = ["-v", "-ewarn 'unseen'", "-W", "-l", "json=cjson", "-e", "warn(json._NAME)", "-", "x"];
  const { stdout, stderr } = execute(command, words, { input: "print(arg[-8], arg[0], ...)" });
  expect([stdout.replace(/Moonlift [\d.]+/, ""), stderr]).toEqual([
    `Lua 5.4 ()\n${command}\t-\tx\n`,
    "Lua warning: cjson\n",
  ]);
});

test("-E ignores the environment, and -i prompts in the same state", () => {
  const options = { input: "x + 1, package.path == 'none'", env: { LUA_INIT: "error()", LUA_PATH: "none" } };
  expect(execute(command, ["-E", "-e", "x = 4", "-i"], options).stdout).toMatch(/\n5\tfalse\n$/);
});

test.each([
  ["-x", "unrecognized option '-x'"],
  ["-l", "'-l' needs argument"],
])("%s is refused", (word, problem) => {
  const { status, stderr } = execute(command, [word]);
  expect([status, stderr.split("\n")[0]]).toEqual([1, `moonlift-lua: ${problem}`]);
});

test.each(["5.1", "5.2"])("in %s, an error without a value prints nothing", (lua) => {
  expect(moonlift(["run", "--lua", lua, "-e", "error()"])).toEqual({ status: 1, stdout: "", stderr: "" });
});

test("js writes in order with print, and its timers run", () => {
  const code = `local js = require "js"
    js.setTimeout(function() print "late" error "in a timer" end, 1)
    io.write "one " js.console:log(js.Math:max(1, 2)) js.console:log "three" print "four"`;
  const { status, stdout, stderr } = moonlift(["run", "-e", code]);
  expect([status, stdout, stderr.split("\n")[0]]).toEqual([
    1,
    "one 2\nthree\nfour\nlate\n",
    "moonlift: (command line):2: in a timer",
  ]);
});

test("calls of collectgarbage in a loop are spared, but weak tables and later calls cannot tell", () => {
  const code = `local weak, finalized = setmetatable({}, { __mode = "v" }), false
    local kept, watched = {}, setmetatable({}, { __gc = function() finalized = true end })
    weak[1] = kept
    local function collect() collectgarbage() end
    for _ = 1, 200000 do collect() end
    kept = nil collect() print(weak[1])
    watched = nil collectgarbage() print(finalized)`;
  expect(moonlift(["run", "-e", code]).stdout).toBe("nil\ntrue\n");
});
