// What a script might try against its host. Limits on time are tested with a clock that the test moves.
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { createState, toPlain, type StateOptions } from "moonlift/runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { chunk, errorOf, run, runAsync } from "./run.js";

const metered = (source: string) => chunk(source, { metered: true });
const guarded: StateOptions = { sandbox: true, limits: { steps: 1e6, memory: 1e7 } };

test.each([
  ["5.4", 60],
  ["5.1", 20],
])(
  "random scripts of Lua %s keep to the limits on time and memory",
  (lua, count) => {
    const { SCRIPTS = count, SEED = 1 } = process.env;
    const host = join(import.meta.dirname, "hostile/host.js");
    const { stdout, stderr } = node(
      ["--expose-gc", "--max-old-space-size=512", host, lua, `${SEED}`, `${SCRIPTS}`],
      {
        timeout: Number(SCRIPTS) * 2000,
      },
    );
    expect(stdout + stderr).toMatch(/^\d+ functions\n$/);
  },
  0,
);

test.each([
  `pcall(function() error(long) end)`,
  `pcall(function() assert(false, long) end) pcall(coroutine.wrap(error), long, 0)`,
  `pcall(function() return named + 1 end)`,
  `tostring(named)`,
  `pcall(require, long)`,
  `warn(long)`,
  `object[name:sub(1, 9e5 + i)] = 1`,
  `load("", long:sub(1, 9e5 + i))`,
  `require("scheduler").spawn(error, long)`,
  `coroutine.wrap(function() local function down(n) return n > 0 and 1 + down(n - 1) or coroutine.yield() end down(900) end)()`,
])("limits.memory counts %s", (source) => {
  const prelude = `warn "@on" local long, name = ("_"):rep(1e6), ("n"):rep(1e6) local named = setmetatable({}, { __name = long })`;
  const options = { ...guarded, output() {} };
  expect(
    errorOf(() => run(`${prelude} for i = 1, 100 do ${source} end`, { object: {} }, options)).limit,
  ).toBe("memory");
});

test("parts of a long string take no more memory than they are charged", () => {
  const main = `import { compileChunk } from "moonlift";
    import { createState } from "moonlift/runtime";
    const source = 'local s, kept = ("x"):rep(1e6), {} for i = 1, 1e9 do kept[i] = s:sub(i, i + 1e4) end';
    try { createState({ limits: { memory: 3e6 } }).run(compileChunk(source, { metered: true })); }
    catch (error) { console.log(error.limit); }`;
  const cwd = temporaryProject({ "main.js": main });
  expect(node(["--max-old-space-size=100", "main.js"], { cwd }).stdout).toBe("memory\n");
});

describe("limits.ms", () => {
  /** Each look at the clock takes a millisecond. */
  function countLooks() {
    let looks = 0;
    const spy = vi.spyOn(performance, "now").mockImplementation(() => looks++);
    onTestFinished(() => spy.mockRestore());
  }

  test.each([
    ["a sort of long strings", `local t = {} for i = 1, 300 do t[i] = long end`, `table.sort(t)`],
    [
      "a sort by a library function",
      `local t = {} for i = 1, 300 do t[i] = i end`,
      `table.sort(t, rawequal)`,
    ],
    [
      "comparing strings that gsub built",
      `long = nil; local a = ("x"):rep(4e3):gsub(".", ("x"):rep(4e3))`,
      `for i = 1, 1e3 do local _ = a < a end`,
    ],
    ["a load", `local source = ("x = x + 1 "):rep(2e4)`, `load(source)`],
    [
      "passing many values on",
      `local t = { ("x"):rep(2e4):byte(1, -1) } local function f(n) if n == 0 then return table.unpack(t) end return n, f(n - 1) end`,
      `f(500)`,
    ],
    ["a getter", ``, `for i = 1, 1e3 do local _ = object.x end`],
    ["turning shared tables into text", `local t = {} for i = 1, 12 do t = { t, t } end`, `floats[1] = t`],
  ])("is checked during %s", (name, setup, work) => {
    const globals = { object: {}, floats: new Float64Array(1) };
    const state = createState({ sandbox: true, limits: { ms: 30 }, globals });
    const spy = vi.spyOn(performance, "now").mockReturnValue(0);
    const long = name.startsWith("a sort") ? `local long = ("x"):rep(2e7)` : "";
    const job = state.run(metered(`${long} ${setup} return function() ${work} end`));
    spy.mockRestore();
    countLooks();
    expect(errorOf(job).limit).toBe("ms");
  });
});

test("describing an error draws on the allowance of its call", () => {
  const state = createState({ limits: { steps: 1e4 } });
  const source = `turns = 0; for i = 1, 9000 do turns = turns + 1 end
    error(setmetatable({}, { __tostring = function() while true do turns = turns + 1 end end }))`;
  errorOf(() => state.run(metered(source)));
  expect(state.globals.turns).toBeLessThan(1e4);
});

test("toPlain is one call, however many tables a __pairs makes", () => {
  const source = `local meta = {} function meta.__pairs() return next, { inner = setmetatable({}, meta) } end
    return setmetatable({}, meta)`;
  expect(errorOf(() => toPlain(run(source, {}, { limits: { steps: 1e4 } }))).limit).toBe("steps");
});

test("so is working out the arguments of a base constructor", () => {
  const source = `return Base:extend("Endless", function() return function() return 1 end end)`;
  const Endless = run(source, { Base: Date }, { limits: { steps: 1e4 } });
  expect(errorOf(() => new Endless()).limit).toBe("steps");
});

test("finalizers run only on what a call has left", () => {
  const main = `import { compileChunk } from "moonlift";
    import { createState } from "moonlift/runtime";
    let turns = 0;
    const state = createState({ sandbox: true, limits: { steps: 1e4 }, globals: { turn: () => void turns++ } });
    const run = (source) => state.run(compileChunk(source, { metered: true }));
    run("local meta = { __gc = function() while true do turn() end end } for i = 1, 60 do setmetatable({}, meta) end");
    for (let round = 0; round < 5; round++) gc(), await new Promise((resolve) => setTimeout(resolve, 5));
    console.log(turns, run("return 1"), turns > 0 && turns < 1e4);
    turns = 0;
    console.log(run("return 2"), turns);`;
  const { stdout } = node(["--expose-gc", "main.js"], { cwd: temporaryProject({ "main.js": main }) });
  expect(stdout).toBe("0 1 true\n2 0\n");
});

describe("promises", () => {
  const price = async () => Promise.reject(new Error("refused"));

  async function unhandledAfter(work: Promise<unknown>) {
    const unhandled: unknown[] = [];
    const listener = (error: unknown) => void unhandled.push(error);
    process.on("unhandledRejection", listener);
    await work.catch(() => {});
    await new Promise((resolve) => setTimeout(resolve));
    process.off("unhandledRejection", listener);
    return unhandled;
  }

  const dropping = [
    `xpcall(error, function() price() end)`,
    `require("scheduler").spawn(function() price() end)`,
    `error(setmetatable({}, { __tostring = function() price() end }))`,
    `call(function() price() end)`,
  ];
  const globals = () => ({
    price,
    call: (f: () => void) => void f(),
    map: new Map([[1, 1]]),
    object: {},
    ready: { promise: Promise.resolve() },
  });

  test.each(dropping)("an async call leaves no rejection unhandled in %s", async (source) => {
    expect(await unhandledAfter(runAsync(source, globals()))).toEqual([]);
  });

  test.each([
    ...dropping,
    `price()`,
    `while true do price() end`,
    `map:forEach(price)`,
    `object.toString = price; tostring(object)`,
    `ready.promise["then"](error)`,
  ])("nor does a plain call in a sandbox, in %s", async (source) => {
    const call = async () => run(source, globals(), { ...guarded, limits: { steps: 500 } });
    expect(await unhandledAfter(call())).toEqual([]);
  });

  test.each([
    `return { ["then"] = function() end }`,
    `return { ["then"] = ignore }`,
    `return setmetatable({}, { __index = { ["then"] = function() end } })`,
    `object["then"] = function() end return object`,
    `echo { ["then"] = function() end }`,
    `local Class = Base:extend() Class["then"] = function() end return Class()`,
  ])("a promise of the result of %s settles", async (source) => {
    const given = () => ({ object: {}, ignore() {}, echo: async (value: unknown) => value, Base: class {} });
    const calls = [runAsync(source, given(), guarded), (async () => run(source, given(), guarded))()];
    expect(await Promise.allSettled(calls)).toHaveLength(2);
  });

  test("callbacks of a promise draw on the call that made them", async () => {
    const state = createState({ limits: { steps: 1000 }, globals: { promise: Promise.resolve(), turns: 0 } });
    state.run(
      metered(
        `local function again() turns = turns + 1 if turns < 5000 then promise["then"](again) end end again()`,
      ),
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(state.globals.turns).toBeGreaterThan(10);
    expect(state.globals.turns).toBeLessThanOrEqual(1000);
  });
});

describe("a sandbox", () => {
  test("writes to no stream of the process, if it has an output", () => {
    const source = `warn "@on" warn("low ", "fuel") pcall(require("scheduler").spawn, error, "broken")`;
    const texts = { output: "", errors: "" };
    const [output, errorOutput] = (["output", "errors"] as const).map(
      (key) => (text: string) => void (texts[key] += text),
    );
    run(source, {}, { sandbox: true, output });
    run(source, {}, { output, errorOutput });
    const expected = "Lua warning: low fuel\nerror in thread 1: broken\n";
    expect(texts).toEqual({ output: expected, errors: expected });
  });

  test("does not tell the size of the heap", () => {
    expect(
      createState({ sandbox: true }).run(chunk(`return gcinfo() + collectgarbage "count"`, { lua: "5.1" })),
    ).toBe(0);
  });

  test.each([
    () => ({ message: "m", secret: "token", code: { secret: "token" }, toString: () => "token" }),
    () => runInNewContext(`Object.assign(new Error("m"), { secret: "token" })`),
    () => new Map([["secret", "token"]]),
    () => ["token"],
  ])("shows nothing more of what %s throws", (make) => {
    const fail = () => {
      throw make();
    };
    const source = `local _, e = pcall(fail)
      local seen = tostring(e) .. tostring(e.secret) .. tostring(e[1]) .. tostring(e.code and e.code.secret)
      for _, value in pairs(e) do seen = seen .. tostring(value) end
      return seen`;
    expect(run(source, { fail }, { sandbox: true })).not.toContain("token");
  });

  test("has none of the engine's methods for lists and buffers", () => {
    const globals = {
      floats: new Float64Array(4),
      foreign: runInNewContext(`[1]`),
      bytes: new ArrayBuffer(4),
      Floats: Float64Array,
    };
    const source = `return floats.join or floats.fill or floats.buffer or foreign.join or bytes.slice or Floats.join or #floats`;
    expect(run(source, globals, { sandbox: true })).toBe(4);
  });
});
