import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { ship } from "../support/ship.js";
import { runBoth } from "./run-both.js";

const long = `-- ${"a long text ".repeat(30)}`;

/** Each with what lua5.4 prints. */
const constants = [
  ["print(load('return 1 + ...')(2))", "3"],
  ["print(assert(load[[local a, b = ... return a // b, ('x'):rep(a)]])(3, 2))", "1\txxx"],
  ["local load = loadstring or load print(load('return ' .. 'math.pi > 3')())", "true"],
  ["local source = x and 'return 1' or 'return 2' print(select(2, pcall(load, source))())", "2"],
  [
    "for _, source in ipairs({ 'return 1', 'return +' }) do io.write(type((load(source))), ' ') end print()",
    "function nil ",
  ],
  ["print(load('return 1 +'))", `nil\t[string "return 1 +"]:1: unexpected symbol near <eof>`],
  ["print(load('\\n\\ngoto out', '=piece'))", "nil\tpiece:3: no visible label 'out' for <goto> at line 3"],
  ["print(load('return 1', 'name', 'b'))", "nil\tattempt to load a text chunk (mode is 'b')"],
  [
    "print(pcall(load('local t\\nreturn t.x')))",
    `false\t[string "local t..."]:2: attempt to index a nil value (local 't')`,
  ],
  [
    "local a, b for n = 1, 2 do a, b = b, load('error(\"e\")', '=n' .. n) end print(select(2, pcall(a)), select(2, pcall(b)))",
    "n1:1: e\tn2:1: e",
  ],
  ["local e = { y = 1 } load('x = y + 1', 'n', 't', e)() print(e.x, x)", "2\tnil"],
  [
    "local a, b = load('x = 1', 'n', 't', {}), load('x = 1', 'n', 't', _G) a() print(a == b, x, b(), x)",
    "false\tnil\tnil\t1",
  ],
  ["print(load([[return load('return os.date(\"!%Y\", 0)')()]])())", "1970"],
  ["print(coroutine.wrap(load('coroutine.yield(5)'))())", "5"],
  [
    `local source = [[${long}\nreturn 7]] print(#source, load(source)(), debug.getinfo(load(source)).source == source)`,
    "372\t7\ttrue",
  ],
  ['print(load(\'return "\\\\255\\255" == ("\\\\255"):rep(2)\')())', "true"],
];

test.each([{}, { optimize: "size" }, { metered: true }])(
  "a constant text needs no compiler, with %j",
  (options) => {
    const outcomes = runBoth(
      constants.map(([source]) => source),
      options,
    );
    expect(outcomes.map(({ built, hasCompiler }) => [built, hasCompiler])).toEqual(
      constants.map(([, output]) => [`${output}\n`, false]),
    );
  },
);

test("limits reach a constant text", () => {
  const [{ built }] = runBoth(["load('while true do end')()"], { metered: true });
  expect(built).toContain("step limit exceeded");
});

test("Lua 5.1 has loadstring", () => {
  const [outcome] = runBoth(["print(setfenv(loadstring('return x / 2'), { x = 4 })())"], { lua: "5.1" });
  expect(outcome).toMatchObject({ built: "2\n", hasCompiler: false });
});

test("a text that is not certain keeps the compiler", () => {
  const outcomes = runBoth([
    "local source = 'return 1' local function edit() source = tostring(nil) and 'return ' .. 1 + 1 end edit() print(load(source)())",
    "print(load('return load(...)')('return 2')())",
    "print(load('return _G')().load('return 2')())",
    "local function call(f, ...) return f(...) end print(call(load, 'return 2')())",
    ["keep = load('return 1')", "print(load('return ' .. keep() + 1)())"],
    ["keep = load('return ' .. 1)", "print(load('return 1')() + keep())"],
  ]);
  for (const outcome of outcomes) expect(outcome).toMatchObject({ built: "2\n", hasCompiler: true });
});

test("without the compiler, load gives nil and the reason", () => {
  const why = "this program was built without the compiler, so it cannot compile code at run time";
  const outcomes = runBoth(
    [
      "print(load('return ' .. 1, '=sum')) print(load('return 2')())",
      "print(loadfile('a.lua')) print(pcall(dofile, 'a.lua'))",
    ],
    { compiler: false },
  );
  expect(outcomes).toMatchObject([
    { built: `nil\tsum: ${why}\n2\n`, hasCompiler: false },
    { built: `nil\ta.lua: ${why}\nfalse\ta.lua: ${why}\n`, hasCompiler: false },
  ]);
  const [other] = runBoth(['doString("print(1);");'], { compiler: false, language: "gamemonkey" });
  expect(other.hasCompiler).toBe(false);
  expect(other.built).toContain(why);
});

test("a bundle holds a long text once, and runs where eval is forbidden", () => {
  const cwd = temporaryProject({ "main.js": compile(`print(load([[${long}\nreturn 6 * 7]])())`).code });
  const [bundle] = ship([join(cwd, "main.js")], join(cwd, "out"));
  expect(node(["--disallow-code-generation-from-strings", bundle]).stdout).toBe("42\n");
  const text = readFileSync(bundle, "utf8");
  expect(text.split(long)).toHaveLength(2);
  expect(text).not.toContain("unexpected symbol");
});
