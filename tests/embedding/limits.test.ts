import { createState, LuaError } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { chunk, errorOf, run, runAsync } from "./run.js";

const metered = (source: string) => chunk(source, { metered: true });

/** Each would run for hours, or fill the memory. */
const runaways = [
  `while true do end`,
  `repeat until false`,
  `::again:: goto again`,
  `for i = 1, math.huge do end`,
  `for x = 1.0, 1e300 do end`,
  `for _ in os.time do end`,
  `while true do pcall(function() while true do end end) end`,
  `while true do xpcall(error, function() while true do end end) end`,
  `while true do coroutine.resume(coroutine.create(function() while true do end end)) end`,
  `local function f() return f() end f()`,
  `function f() return f() end f()`,
  `local function f() pcall(f) pcall(f) end f()`,
  `local c <close> = setmetatable({}, { __close = function() while true do end end }) while true do end`,
  `while true do coroutine.resume(coroutine.create(error)) end`,
  `return os.date(("%c"):rep(1e6))`,
  `while true do swallow(function() while true do end end) end`,
  `return ("x"):rep(1 << 30)`,
  `local s = "x" while true do s = s .. s end`,
  `local t = {} while true do t[#t + 1] = #t end`,
  `local t, i = {}, 0 while true do i = i + 1 t["k" .. i] = i end`,
  `local t while true do t = { t } end`,
  `local t = {} while true do table.insert(t, 1, 0) end`,
  `while true do list[#list + 1] = 1 end`,
  `return ("a"):rep(40):find(("a?"):rep(40) .. ("a"):rep(40) .. "b")`,
  `return ("a"):rep(3000):match(".-.-.-.-b")`,
  `return ("a"):rep(3000):gsub("a*a*a*a*b", "")`,
  `local s = ("a"):rep(1e5) while true do s = s:gsub(".", s) end`,
  `table.move({}, 1, 1 << 50, 2)`,
  `table.concat(setmetatable({}, { __index = type }), "", 1, 1 << 50)`,
  `table.insert(setmetatable({}, { __len = function() return 1 << 50 end }), 1, 0)`,
  `table.sort(setmetatable({}, { __len = function() return 1 << 30 end, __index = rawlen, __newindex = rawequal }))`,
  `return string.pack("c1000000000", "")`,
  `load("while true do end")()`,
  `load(os.date)`,
  `local t = {} setmetatable(t, { __call = t }) t()`,
  `local s = ("1"):rep(1e6) while true do local n = tonumber(s) end`,
  `local s = ("x"):rep(1e6) while true do s:find("y", 1, true) end`,
  `local s = ("x"):rep(1e6) while true do utf8.len(s) end`,
  `local s = ("x"):rep(1e6) while true do pcall(string.unpack, "z", s) end`,
  `local s = ("é"):rep(5e5) while true do swallow(type, s) end`,
  `local function f(...) return f(1, ...) end while true do pcall(f) end`,
];

describe.each([
  ["steps", { steps: 2e5 }],
  ["ms", { ms: 20 }],
])("limits.%s", (limit, limits) => {
  test.each(runaways)("stops %s", (source) => {
    const swallow = (callback: () => void) => {
      try {
        callback();
      } catch {
        // A careless host.
      }
    };
    const state = createState({ sandbox: true, limits, globals: { swallow, list: [] } });
    const error = errorOf(() => state.run(metered(source)));
    expect(error).toBeInstanceOf(LuaError);
    expect(error.limit ?? error.message).toMatch(new RegExp(`^${limit}$|not enough memory|stack overflow`));
    expect(createState().run(chunk(`return 1`))).toBe(1);
  });
});

test.each([
  `return ("x"):rep(1 << 28)`,
  `local s = "x" while true do s = s .. s end`,
  `local t = {} while true do t[#t + 1] = true end`,
  `local t = {} for i = 1, math.huge do t[i] = i end`,
  `local t = {} for i = 1, math.huge do t[-i] = i end`,
  `local t = {} while true do table.insert(t, 1) end`,
  `local t while true do t = { t } end`,
  `local f while true do local g = f f = function() return g end end`,
  `local c while true do local d = coroutine.create(pcall) coroutine.resume(d, coroutine.yield, c) c = d end`,
  `local t = { ("x"):rep(1e5) } while true do t[1] = table.concat(t) t[2] = t[1] end`,
  `local s = "x" while true do s = ("%s%s"):format(s, s) end`,
  `local t while true do t = table.pack(t) end`,
])("limits.memory stops %s", (source) => {
  const error = errorOf(() => run(`pcall(function() ${source} end)`, {}, { limits: { memory: 1e6 } }));
  expect([error.limit, error.message]).toEqual([
    "memory",
    "memory limit exceeded (limits.memory is 1000000)",
  ]);
});

test("overwriting an entry takes no memory", () => {
  const source = `local t = {} for i = 1, 1e5 do t[-1], t[1e9], t[t], t[0.5], t.x = i, i, i, i, i end return t[t]`;
  expect(run(source, {}, { limits: { memory: 1e4 } })).toBe(1e5);
});

test("limits.ms stops steps that are slow", () => {
  const source = `local a, b = ("x"):rep(2e7), ("x"):rep(2e7) while a == b and a <= b do end`;
  expect(errorOf(() => run(source, {}, { limits: { ms: 100 } })).limit).toBe("ms");
});

test("describing an error is limited too", () => {
  const source = `error(setmetatable({}, { __tostring = function() while true do end end }))`;
  expect(() => run(source, {}, { limits: { steps: 1e4 } })).toThrow("(error object is a table value)");
});

test("endless recursion is an error", () => {
  const source = `local function f() return 1 + f() end f()`;
  expect(() => run(source, {}, { limits: { steps: 1e7 } })).toThrow("stack overflow");
  expect(() => run(source, {}, { limits: { steps: 100 } })).toThrow(
    "step limit exceeded (limits.steps is 100)",
  );
});

test("each call from JavaScript has the whole allowance, also after one was stopped", () => {
  const state = createState({ limits: { steps: 1000 } });
  const count = state.run(metered(`return function(n) for i = 1, n do total = i end return n end`));
  expect([count(900), count(900)]).toEqual([900, 900]);
  const error = errorOf(() => count(2000));
  expect([error.limit, state.globals.total, count(900)]).toEqual(["steps", 999, 900]);
  expect(error.traceback).toContain("test.lua:1:");
});

test("a coroutine that was stopped is dead, and can be closed later", () => {
  const state = createState({ limits: { steps: 1e4 } });
  errorOf(() =>
    state.run(metered(`co = coroutine.create(function() while true do end end) coroutine.resume(co)`)),
  );
  expect(state.run(metered(`return coroutine.status(co) .. select(2, coroutine.close(co))`))).toMatch(
    /^deadstep limit/,
  );
});

test("callbacks draw on the allowance of the call that they are in, and other states do not", () => {
  const free = run(`return function() for i = 1, 1e5 do end end`);
  const globals = { free, call: (callback: () => void) => callback() };
  expect(run(`free() return 1`, globals, { limits: { steps: 1000 } })).toBe(1);
  const source = `for i = 1, 10 do call(function() for j = 1, 500 do end end) end`;
  expect(errorOf(() => run(source, globals, { limits: { steps: 1000 } })).limit).toBe("steps");
});

test("an async call has one allowance, which waiting does not use", async () => {
  const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  expect(await runAsync(`wait(600) return 1`, { wait }, { limits: { ms: 500 } })).toBe(1);
  const endless = runAsync(
    `while true do pcall(later) end`,
    { later: async () => 1 },
    { limits: { steps: 1e4 } },
  );
  await expect(endless).rejects.toMatchObject({ limit: "steps" });
});

test("code that JavaScript reaches through a table is limited too", () => {
  const source = `local function spin() while true do end end
    return { view = setmetatable({}, { __index = spin, __pairs = spin }), steps = coroutine.create(spin) }`;
  const { view, steps } = run(source, {}, { limits: { steps: 1e4 } });
  for (const use of [() => view.x, () => Object.keys(view), () => steps.next()])
    expect(errorOf(use).limit).toBe("steps");
});

test("a chunk that is not metered is refused", async () => {
  const plain = chunk(`while true do end`, { name: "plain.lua" });
  const state = createState({ limits: { steps: 1e4 }, modules: { plain } });
  for (const use of [state.run, state.load, state.reload])
    expect(() => use(plain)).toThrow(/plain.lua.*'metered'/);
  await expect(state.runAsync(plain)).rejects.toThrow("'metered'");
  expect(() => state.run(metered(`require "plain"`))).toThrow("'metered'");
});
