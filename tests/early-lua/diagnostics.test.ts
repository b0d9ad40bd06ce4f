import { compile, type CompileOptions } from "moonlift";
import { expect, test } from "vitest";

type Version = CompileOptions["lua"];

test.each<[source: string, lua: Version, flags: string]>([
  ["local x = 1\nf = function() return %x end", "5.4", "--lua 4.0"],
  ["$debug\nx = 1", "5.1", "--lua 3.2"],
  ["$debug\nx = 1", "4.0", "--lua 3.2"],
  ["for i = 1, 2 do end", "3.2", "--lua 4.0"],
  ["f = function() end", "2.5", "--lua 4.0"],
  ["return #list", "5.0", "--lua 5.1"],
  ["local x\nfunction f() return x end", "4.0", "--lua 5.0"],
  ["--[[ a\nb ]]\nx = 1", "4.0", "--block-comments"],
])("%j in Lua %s is answered with %s", (source, lua, flags) => {
  expect(compile(source, { lua }).diagnostics[0].hint).toContain(`pass ${flags}`);
});

test("a string may go on after a backslash and a Windows line end", () => {
  expect(compile('x = "a\\\r\nb"', { lua: "4.0" }).diagnostics).toEqual([]);
});

test("a slip that no version accepts names no flag", () => {
  expect(compile("x = = 1", { lua: "4.0" }).diagnostics[0].hint ?? "").not.toContain("--lua");
});

test.each<[code: string, source: string, lua: Version]>([
  ["outer-local", "local x\nfunction f() return x end", "4.0"],
  ["invalid-upvalue", "function f(x) return %x end", "3.2"],
  ["invalid-constructor", "t = { 1; 2 }", "4.0"],
  ["invisible-character", "x = 1\u00a0y = 2", "3.2"],
  ["invalid-pragma", "$if nil\nx = 1\n", "3.2"],
  ["nested-too-deeply", `x = ${"(".repeat(5000)}1${")".repeat(5000)}`, "4.0"],
])("the code %s", (code, source, lua) => {
  expect(compile(source, { lua }).diagnostics.map((each) => each.code)).toEqual([code]);
});

test.each<[shape: string, source: string]>([
  ["a sum", `x = 1${" + y".repeat(3000)}`],
  ["a concatenation", `x = "a"${" .. y".repeat(150)}`],
  ["a condition", `if y${" or y == 1".repeat(3000)} then end`],
  ["a chain of fields", `x = y${".z".repeat(3000)}`],
  ["a chain of elseif", `if x then ${"elseif y == 1 then x = 1 ".repeat(2000)}end`],
  ["a constructor", `x = { ${"{ 1, 2; a = 3 }, ".repeat(5000)}}`],
])("%s may be long", (_, source) => {
  for (const lua of ["3.0", "4.0", "5.0"] as const) expect(compile(source, { lua }).diagnostics).toEqual([]);
});
