import { asAsync, createState, LuaError, multiple } from "moonlift/runtime";
import { expect, test } from "vitest";
import { chunk, run, runAsync } from "./run.js";

const later = async (value: unknown) => value;
const reject = (message: string) => Promise.reject(new Error(message));

test.each([
  ["the main chunk", `return later(1) + later(2)`, 3],
  ["a tail call", `local function f() return later(1) end return f()`, 1],
  ["several results", `local a, b = pair() return a + b`, 3],
  [
    "pcall",
    `local ok, e = pcall(function() later() reject("no") end) return tostring(ok) .. e.message`,
    "falseno",
  ],
  ["xpcall", `return select(2, xpcall(reject, function(e) return e.message .. "!" end, "no"))`, "no!"],
  [
    "nested coroutines",
    `local inner = coroutine.wrap(function() for i = 1, 3 do coroutine.yield(later(i)) end end)
     local outer = coroutine.wrap(function() while true do coroutine.yield(later(inner() * 2)) end end)
     return outer() + outer() + outer()`,
    12,
  ],
  [
    "a coroutine that fails",
    `return select(2, coroutine.resume(coroutine.create(function() reject("no") end))).message`,
    "no",
  ],
  [
    "an iterator",
    `local sum = 0 for n in function(_, n) if n < 3 then return later(n + 1) end end, nil, 0 do sum = sum + n end return sum`,
    6,
  ],
  [
    "a sort comparator",
    `local t = { 3, 1, 2 } table.sort(t, function(a, b) return later(a < b) end) return table.concat(t)`,
    "123",
  ],
  ["gsub", `return (("abc"):gsub(".", function(c) return later(c:upper()) end))`, "ABC"],
  ["gsub with a host function", `return (("abc"):gsub(".", later))`, "abc"],
  [
    "metamethods",
    `local t = setmetatable({}, { __index = function(_, k) return later(k) end, __tostring = function() return later("t") end }) return t.x .. tostring(t)`,
    "xt",
  ],
  [
    "__close",
    `do local c <close> = setmetatable({}, { __close = function() x = later(1) end }) end return x`,
    1,
  ],
  ["a required module", `package.preload.m = function() return later(5) end return (require "m")`, 5],
  ["loaded code", `return load("return later(6)")()`, 6],
  ["a method", `return service:get(7)`, 7],
  ["a call that asks for it too", `return later("a"):await() .. service:get("b"):await()`, "ab"],
  ["a stored promise", `return service.ready:await()`, 8],
  ["an async iterable", `local sum = 0 for _, n in pairs(stream()) do sum = sum + n end return sum`, 3],
  ["many turns", `local sum = 0 for i = 1, 20000 do sum = sum + later(1) end return sum`, 20000],
])("a script awaits in %s", async (_, source, expected) => {
  const globals = {
    later,
    reject,
    pair: async () => multiple(1, 2),
    service: { get: later, ready: later(8) },
    async *stream() {
      yield* [1, 2];
    },
  };
  expect(await runAsync(source, globals)).toBe(expected);
});

test("a rejection that nothing catches is the cause of a LuaError", async () => {
  const error = await runAsync(`local function f()\nreject("no") end\nf()`, { reject }).catch(
    (caught) => caught,
  );
  expect([error instanceof LuaError, error.cause.message]).toEqual([true, "no"]);
  expect(error.traceback).toMatch(/test.lua:2:[^]*test.lua:3:/);
});

test("the script does not see that it runs in a coroutine", async () => {
  const source = `return tostring(coroutine.isyieldable()) .. tostring(select(2, coroutine.running())) .. select(2, pcall(coroutine.yield))`;
  expect(await runAsync(source)).toBe("falsetrueattempt to yield from outside a coroutine");
});

test("under run a promise is an object", async () => {
  const source = `return later(20)["then"](function(value) return value + 1 end)`;
  expect(await run(source, { later })).toBe(21);
  expect(run(`return coroutine.wrap(function() return type(later(1)) end)()`, { later })).toBe("userdata");
});

test("a callback awaits when JavaScript calls it as async", async () => {
  const each = (callback: (n: number) => number) => Promise.all([1, 2].map((n) => asAsync(callback)(n)));
  expect(await runAsync(`return each(function(n) return later(n) * 2 end)`, { later, each })).toEqual([2, 4]);
  const object = run(`local M = { n = 1 } function M:add(n) return self.n + later(n) end return M`, {
    later,
  });
  expect(await asAsync(object.add).call(object, 2)).toBe(3);
});

test("async calls interleave, in one state and in several", async () => {
  const states = [createState({ globals: { later, id: 1 } }), createState({ globals: { later, id: 2 } })];
  const code = chunk(
    `local sum = 0 for i = 1, 3 do sum = sum + select(2, pcall(later, ...)) * load("return id")() end return sum`,
  );
  const calls = [states[0].runAsync(code, 1), states[1].runAsync(code, 1), states[0].runAsync(code, 10)];
  expect(await Promise.all(calls)).toEqual([3, 6, 30]);
});

test("a coroutine is an iterator", async () => {
  const state = createState({ globals: { later } });
  const source = `return function(convert) return coroutine.create(function()
    local guard <close> = setmetatable({}, { __close = function() closed = (closed or 0) + 1 end })
    for i = 1, 3 do coroutine.yield(convert(i)) end
  end) end`;
  const make = state.run(chunk(source));
  expect([...make(String)]).toEqual(["1", "2", "3"]);
  expect([...run(`return coroutine.wrap(function() coroutine.yield(1) coroutine.yield(2) end)`)]).toEqual([
    1, 2,
  ]);
  const [first] = make(Number);
  expect([first, state.globals.closed]).toEqual([1, 2]);
  const items = [];
  for await (const item of make(later)) items.push(item);
  expect(items).toEqual([1, 2, 3]);
  expect(() => [...run(`return coroutine.create(function() error("no", 0) end)`)]).toThrow("no");
});

test.each(["items", "setmetatable({}, proxy)"])(
  "a sort of %s that waits compares the same pairs",
  async (list) => {
    const source = `
    local items, log = {}, {}
    for i = 1, 60 do items[i] = i * 37 % 61 end
    local proxy = { __index = function(_, i) return echo(items[i]) end, __newindex = items, __len = function() return 60 end }
    table.sort(${list}, function(a, b)
      log[#log + 1] = a .. "<" .. b
      if #log % 3 == 0 then return a // 4 < b // 4 end
      return echo(a // 4 < b // 4)
    end)
    return table.concat(log, " ") .. table.concat(items, " ")`;
    const direct = run(source, { echo: (value: unknown) => value });
    expect(await runAsync(source, { echo: async (value: unknown) => value })).toBe(direct);
  },
);
