// Dropping a library never changes a result, and what a script cannot reach is dropped.
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { runBoth } from "./run-both.js";

/** `hide` keeps a name from the analysis, and names no library. */
const prelude = "local function hide(...) return ... end ";

function expectAlike(scripts: (string | string[])[], options = {}) {
  const withPrelude = scripts.map((script) => [script].flat().map((source) => prelude + source));
  const outcomes = runBoth(withPrelude, options);
  expect(outcomes.filter(({ built, whole }) => built !== whole)).toEqual([]);
  return outcomes;
}

const waysToGlobals = [
  "_G",
  "_ENV",
  "_G._G",
  "hide(_G)",
  "(nil or _G)",
  "assert(_ENV)",
  "({ _G })[1]",
  "require('_G')",
  "require(hide('_G'))",
  "select(2, pcall(require, '_G'))",
  "package.loaded._G",
  "package[hide('loaded')][hide('_G')]",
  "debug.getregistry()[2]",
  "select(2, debug.getupvalue(function() return x end, 1))",
  "setmetatable({}, { __index = _G })",
  "getmetatable(setmetatable({}, { __index = _G })).__index",
];

const waysToLook = [
  "TABLE.KEY",
  "TABLE[hide('KEY')]",
  "TABLE[hide('KEY') .. '']",
  "(function() local t, key key = 'KEY' t = TABLE return t[key] end)()",
  "(function() for _, key in ipairs({ 'none', 'KEY' }) do if TABLE[key] then return TABLE[key] end end end)()",
];

const look = (way: string, table: string, key: string) =>
  way.replaceAll("TABLE", table).replaceAll("KEY", key);

test("each way to the globals, with each way to look into them", () => {
  const uses = waysToGlobals.flatMap((globals, row) =>
    waysToLook.flatMap((way, column) => {
      const other = waysToLook[(row + column) % waysToLook.length];
      return [
        `local os = ${look(way, globals, "os")} print(${look(other, "os", "date")}('!%Y', 0) .. '')`,
        `print(${look(way, globals, "load")}(hide('return 1970'))())`,
      ];
    }),
  );
  for (const { script, built } of expectAlike(uses)) expect(built, String(script)).toBe("1970\n");
});

test("strings, whatever the key", () => {
  const uses = [
    ...waysToLook.map((way) => `local s = hide('moon') print(${look(way, "s", "upper")}(s))`),
    "local function apply(text, operation) return text[operation](text) end print(apply('moon', 'upper'))",
    "local key <const> = 'upper' print(('moon')[key]('moon'))",
    "local s = 'moon' print(s['up' .. hide('per')](s))",
    "local s, key = 'moon', 'u' for _, part in ipairs({ 'pp', 'er' }) do key = key .. part end print(s[key](s))",
    "local keys = { 'none' } keys[1] = 'upper' print(('')[keys[1]]('moon'))",
    "local keys = { 'none' } hide(keys)[1] = 'upper' print(('')[keys[1]]('moon'))",
    "for key in pairs({ upper = true }) do print(('')[key]('moon')) end",
    "local s = {} local function f() return s[hide('upper')]('moon') end s = '' print(f())",
    "local t = {} setmetatable(t, { __index = '' }) print(t[hide('upper')]('moon'))",
    "local print, _ENV = print, '' print(upper('moon'))",
    "local key = setmetatable({}, { __add = function() return 'upper' end }) print(('')[key + 1]('moon'))",
    "print(debug.getmetatable('').__index[hide('upper')]('moon'))",
    "print(hide(getmetatable)('').__index[hide('upper')]('moon'))",
    "print(('c4')[hide('pack')]('c4', 'MOON'))",
    "print(require(hide('str') .. 'ing')[hide('upper')]('moon'))",
  ];
  for (const { script, built } of expectAlike(uses)) expect(built, String(script)).toBe("MOON\n");
});

test("listings, strings without their library, and what an earlier chunk has removed", () => {
  const count = (table: string) => `local n = 0 for _ in pairs(${table}) do n = n + 1 end print(n)`;
  expectAlike([
    ...["_G", "_ENV", "os", "table", "math", "string", "debug", "package", "package.loaded"].map(count),
    "for name, value in pairs(_G) do if name == 'table' then print(type(value[hide('sort')])) end end",
    "for name, value in next, _G do if name == 'load' then print(value('return 1')()) end end",
    "print(type(rawget(_G, hide('utf8'))), type(_G[hide('dofile')]))",
    "print(hide('10') + 1, -hide('2'), pcall(function() return hide('a') + 1 end))",
    "print(table.unpack(hide('abc'), 1, 0)) print(pcall(table.concat, 'abc'))",
    "local s = hide('a') print(s.other, s[1], pcall(function() return s:other() end))",
    "print(type(_G[hide('require')](hide('scheduler'))))",
    "local print, _ENV = print, math print(type(random))",
    "setmetatable(_G, { __index = function(t) return rawget(t, hide('os')) end }) print(type(missing))",
    ["os, load = nil", "print(os, pcall(load, hide('')))"],
    ["table.sort = nil", "print(table.sort)"],
    ["_G[hide('os')] = nil", "print(os)"],
    ["debug.setmetatable('', nil)", "print(pcall(function() return ('').len end))"],
    ["shared = table", "print(type(shared[hide('sort')]))"],
  ]);
});

test.each(["5.1", "5.2", "5.3", "5.4", "5.5"])(
  "each global and library function of Lua %s, named alone",
  (lua) => {
    const list = `for name, value in pairs(_G) do
    print(name) if type(value) == "table" and name ~= "_G" then for key in pairs(value) do print(name .. "." .. key) end end end`;
    const names = runBoth([list], { lua })[0].whole.trim().split("\n");
    expect(names.length).toBeGreaterThan(120);
    const outcomes = runBoth(
      names.map((name) => `print(${name} ~= nil)`),
      { lua },
    );
    expect(outcomes.filter(({ built }) => built !== "true\n")).toEqual([]);
  },
);

test("Lua 5.1's environments and modules", () => {
  const uses = [
    "print(getfenv()[hide('os')].date('!%Y', 0))",
    "print(hide(getfenv)(0)[hide('loadstring')](hide('return 1970'))())",
    "print(debug.getfenv(hide).os[hide('date')]('!%Y', 0))",
    "module('m', package.seeall) print(_M[hide('os')][hide('date')]('!%Y', 0))",
    "local print = print module('os') print(date('!%Y', 0))",
    "local print = print setfenv(1, os) print(date('!%Y', 0))",
    "print(('1970')[hide('gfind')]('1970', '%d+')())",
  ];
  for (const { script, built } of expectAlike(uses, { lua: "5.1" }))
    expect(built, String(script)).toBe("1970\n");
});

test.each([
  ['print("hi")', []],
  ["print(_G, type(_ENV), _G.arg, rawget(_G, 'jit'))", ["raw"]],
  ["print(math.floor(1.5), table.unpack({}))", ["math", "table"]],
  ["local os = compat and compat.os or os print(os.time(), os['da' .. 'te'])", ["osCore", "osDate"]],
  ["local time = os.time print(time(), os.clock())", ["osCore"]],
  ["print(os.time(...))", ["osCore", "osTime"]],
  ["print(('a'):upper())", ["string"]],
  ["local t = { format = 1 } t.len = t.format for i = 1, 2 do print(t[i], arg[i + 1], t[x]) end", []],
  [
    "for _, name in ipairs(x and { 'bit' } or { 'utf8' }) do print(_G[name].codes) end",
    ["iteration", "utf8", "hint"],
  ],
  ["_G['on_' .. x](1)", []],
])("%s brings %j", (source, libraries) => {
  const brought = new Set(compile(source).code.match(/\w+(?=Library\b)/g));
  expect([...brought].toSorted()).toEqual(["core", ...libraries].toSorted());
});

test.each([
  "for name in pairs(_G) do print(name) end",
  "_G[x] = 1",
  "if loadstring or load then print(type(load)) end",
  "require(x).start()",
  "package.loaded[...] = {}",
  "local _ENV = setmetatable({}, { __index = _G }) x = 1",
  "function load() end",
  "local meta = { __index = _G } return setmetatable({}, meta)",
])("%s does not bring the compiler", (source) => {
  expect(compile(source).diagnostics).toEqual([]);
  expect(compile(source).code).not.toContain('"moonlift/load"');
});

test("the notice about the compiler names the place and the cause", () => {
  const [notice] = compile("local x = 1\nprint(_G[...](x))").diagnostics;
  expect(notice).toMatchObject({ code: "compiler-bundled", line: 2, column: 7 });
  expect(notice.message).toContain("a key of '_G' is not known in advance");
});

test("os.time takes a date however it is reached", () => {
  const uses = [
    "print(os.time(day) > 0)",
    "print(select(2, pcall(os.time, day)) > 0)",
    "local held = { os.time } print(held[1](day) > 0)",
    "local time = x and x.time or os.time print(time(day) > 0)",
    "now = os.time print(now(day) > 0)",
    "local function give() return os.time end print(give()(day) > 0)",
    "print(setmetatable(day, { __len = os.time }) and #day > 0)",
    "for seconds in os.time, day do print(seconds > 0) break end",
    "print(require('os').time(day) > 0)",
    "local own = setmetatable({}, { __index = _G }) print(own.os.time(day) > 0)",
    "os.year, os.month, os.day = 2000, 1, 1 print(os:time() > 0)",
    "print(load('return os.time(...)')(day) > 0)",
  ].map((use) => `local day = { year = 2000, month = 1, day = 1 } ${use}`);
  for (const { script, built } of expectAlike(uses)) expect(built, String(script)).toBe("true\n");
});
