import { expect, test } from "vitest";
import { readSource } from "../../compiler/source/source-file.js";
import { lua51, lua54 } from "../../runtime/core/model/dialects.js";
import { parseLua } from "./parse.js";

function warnings(text: string, dialect = lua54) {
  const source = readSource(text, "a.lua");
  return parseLua(source, dialect, { warns: true }).diagnostics.map(
    ({ code, column, hint }) => `${column} ${code}: ${hint}`,
  );
}

test.for([
  ["pirnt(1)", 1, "print"],
  ["return Math.pi", 8, "math"],
  ["score = 1 return score, scor", 25, "score"],
  ["local count = 0 cuont = count + 1", 17, "count"],
  ["return function(player) return playr.x end", 32, "player"],
])("%j has a misspelt global", ([text, column, meant]) => {
  expect(warnings(text)).toEqual([`${column} misspelt-global: did you mean '${meant}'?`]);
});

test.for([
  ["local x = 1", 7],
  ["local x x = 2", 7],
  ["local function helper() end", 16],
  ["local a = 1 local a = 2 return a", 7],
])("%j has an unused local", ([text, column]) => {
  expect(warnings(text)).toEqual([expect.stringMatching(`^${column} unused-local`)]);
});

test("a call of another dialect's function names the flag", () => {
  expect(warnings("return unpack(...)")).toEqual([
    expect.stringMatching(/^8 other-dialect.*--lua 5\.1, or use table\.unpack/),
  ]);
  expect(warnings("return table.unpack(...)", lua51)).toEqual([
    expect.stringMatching(/^8 other-dialect.*--lua 5\.\d$/),
  ]);
});

test.for([
  "love.graphics.print(host_value)",
  "player1 = 1 return player1, player2",
  "do local count = 1 print(count) end return cuont",
  "local Json = json return Json",
  "local _, _spare = f() local guard <close> = g()",
  "for key, value in pairs(t) do end return function(unused) end",
  "local t = {} t.x = 1",
  "return (table.unpack or unpack)(...)",
  "if setfenv then setfenv(1, {}) end",
  "local _ENV = {} pirnt(1)",
  `local x = 1 return x${" + x".repeat(50_000)}`,
])("sound code gets no warning (%#)", (text) => {
  expect(warnings(text)).toEqual([]);
});
