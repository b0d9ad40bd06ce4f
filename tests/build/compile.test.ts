import { expect, test } from "vitest";
import { compile } from "../../compiler/driver/compile.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

test("gives a module that runs, its map and its declarations", () => {
  const source = "---@param x number\nlocal function twice(x) return x * 2 end\nreturn { twice = twice }";
  const { code, map, declarations, diagnostics } = compile(source, { name: "game.lua" });
  expect(diagnostics).toEqual([]);
  expect(map).toMatchObject({ version: 3, sources: ["game.lua"], sourcesContent: [source] });
  expect(declarations).toContain("export declare const twice: (x: number) => any;");
  const cwd = temporaryProject({
    "game.js": code,
    "rules.js": compile(Buffer.from("return ... + 1"), { chunk: true }).code,
    "app.js": `import { createState } from "moonlift/runtime";
      import { twice } from "./game.js";
      import rules from "./rules.js";
      console.log(createState().run(rules, twice(4)));`,
  });
  expect(node(["app.js"], { cwd }).stdout).toBe("9\n");
});

test("gives faults in the script as diagnostics, and throws for a wrong argument", () => {
  expect(compile("x = = 1", { name: "a.lua" })).toMatchObject({
    code: "",
    diagnostics: [{ severity: "error", file: "a.lua", line: 1, column: 5 }],
  });
  expect(() => compile(1 as never)).toThrow("must be a string");
  expect(() => compile("", { lua: "6" })).toThrow('"lua" must be one of');
});

test.each([
  ["return { a = 1, ['b'] = 2, ['not a name'] = 3, 4 }", ["a", "b"]],
  ["local M = {} function M.a() end function M:b() end M.c = 1 return M", ["a", "b", "c"]],
  ["local M = { a = 1 } return setmetatable(M, {})", ["a"]],
  ["Game = {} function Game.class() end return Game", ["class"]],
  ["local M = {} function M.a() M.late = 1 end M.default = 1 return M", ["a"]],
  ["return function() end", []],
])("%s exports %j", (source, names) => {
  const exported = /^export \{(.*)\};$/m.exec(compile(source).code)![1];
  expect(exported.match(/(?<= as )\w+/g)).toEqual(["default", ...names]);
});

test.each([
  ['print("load")', false],
  ["local load = print load(1)", false],
  ["load(...)", true],
  ["_G.dofile('a')", true],
])("%s imports the compiler: %s", (source, imports) => {
  const { code, diagnostics } = compile(source);
  expect(code.includes("moonlift/load")).toBe(imports);
  expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual(imports ? ["compiler-bundled"] : []);
});
