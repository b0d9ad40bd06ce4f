// Which programs get a built-in module, and what it may do in a state with limits.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { errorOf, run } from "../embedding/run.js";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

function build(files: Record<string, string>, ...flags: string[]) {
  const cwd = temporaryProject(files);
  const { status, stderr } = moonlift(["build", "main.lua", "-o", "out", ...flags], { cwd });
  expect(status, stderr).toBe(0);
  const importsModules = readFileSync(join(cwd, "out/main.chunk.js"), "utf8").includes("moonlift/modules");
  return { cwd, stderr, importsModules, stdout: node(["out/main.js"], { cwd }).stdout };
}

describe("a build", () => {
  const optional = { "main.lua": 'print((pcall(require, "lpeg")))' };

  test("leaves out an optional module", () => {
    expect(build(optional)).toMatchObject({ stdout: "false\n", importsModules: false });
  });

  test("has it when asked", () => {
    expect(build(optional, "--builtin", "lpeg")).toMatchObject({ stdout: "true\n", importsModules: true });
  });

  test("leaves out what a library requires only in a function, and says how to get it", () => {
    const { stdout, stderr } = build(
      {
        "main.lua": 'print((pcall(require("fast").speed_up)))',
        "vendor/node_modules/fast.lua": 'return { speed_up = function() return require "lpeg" end }',
      },
      "--path",
      "vendor/node_modules",
    );
    expect([stdout, stderr]).toEqual(["false\n", expect.stringContaining("--builtin")]);
  });

  test("takes a program's own module of that name, as run does", () => {
    const files = {
      "main.lua": 'print((require "cjson"))',
      "cjson.lua": 'return "own"',
    };
    const { cwd, ...outcome } = build(files);
    expect(outcome).toMatchObject({ stdout: "own\n", importsModules: false });
    expect(moonlift(["run", "main.lua"], { cwd }).stdout).toBe("own\n");
  });
});

describe("compileChunk", () => {
  test("supplies what a script requires, but the host's module wins", () => {
    expect(run('return require("cjson").encode { 1, "a" }')).toBe('[1,"a"]');
    expect(run('return require("cjson").mine', {}, { modules: { cjson: { mine: 1 } } })).toBe(1);
  });

  test("supplies an optional module only when asked", () => {
    const source = 'return (pcall(require, "re"))';
    expect(
      [{}, { builtin: "re" }].map((options) => createState().run(compileChunk(source, options))),
    ).toEqual([false, true]);
    expect(() => compileChunk(source, { builtin: "socket" })).toThrow(/no built-in module "socket"/);
  });
});

describe("the sandbox", () => {
  const options = { sandbox: true, limits: { steps: 300_000, memory: 20e6 } };

  test("has lpeg, re and cjson", () => {
    const source = `return require("cjson.safe").encode(require("re").match("a1", "{| {%a} {%d} |}")) .. require("lpeg").version()`;
    expect(run(source, {}, options)).toBe('["a","1"]1.0.2');
  });

  test.each(["lfs", "system", "system.core", "term", "term.core"])("lacks %s", (name) => {
    expect(errorOf(() => run(`require "${name}"`, {}, options)).message).toContain(
      `module '${name}' not found`,
    );
  });

  test("shares nothing between states", () => {
    run(`getmetatable(require("lpeg").P(1)).__mul = nil require("cjson").encode_max_depth(1)`, {}, options);
    expect(run(`return (require("lpeg").P(1) * 1):match(require("cjson").encode {{}})`, {}, options)).toBe(3);
  });

  test.each([
    `P { "a" * V(1) * "b" + "a" * V(1) * "c" + "" }:match(("a"):rep(60))`,
    `((P "a" ^ 0 * "b" + 1) ^ 0):match(("a"):rep(1e6))`,
    `local p = P "ab" for _ = 1, 20 do p = p * p end p:match ""`,
    `local p = P "ab" for _ = 1, 20 do p = p + p end lpeg.B(p)`,
    `local p = lpeg.Cg(1, "g") for _ = 1, 60 do p = p * lpeg.Cg(lpeg.Cb "g" * lpeg.Cb "g" / 1, "g") end p = (p * lpeg.Cb "g"):match "a"`,
    `local p = lpeg.C(1) for _ = 1, 60 do p = p / "%1%1" end p:match "a"`,
    `lpeg.setmaxstack(2e7) P { 1 * V(1) * 1 }:match(("a"):rep(3e6))`,
    `local g = { V(2) } for i = 2, 60 do g[i] = V(i + 1) * V(i + 1) end g[61] = P(1) lpeg.B(g)`,
    `require("re").compile(("'a' "):rep(1e5))`,
    `local t = {} for _ = 1, 60 do t = { t, t } end cjson.encode(t)`,
    `cjson.encode_sparse_array(false, 0) cjson.encode { [2e9] = 1 }`,
    `local text = "[" .. ("{},"):rep(1e5) .. "1]" while true do cjson.decode(text) end`,
    `local text = (" "):rep(1e6) .. "1" while true do cjson.decode(text) end`,
  ])("stops %s", (code) => {
    const header = 'local lpeg, cjson = require "lpeg", require "cjson" local P, V = lpeg.P, lpeg.V; ';
    expect(errorOf(() => run(header + code, {}, options)).message).toContain("limit exceeded");
  });
});
