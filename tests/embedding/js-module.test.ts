// What `require "js"` adds to the global object, and awaiting where the script asks for it.
import { asAsync, createState, LuaError } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { chunk, errorOf, run, runAsync } from "./run.js";

const withJs = (source: string, globals = {}) => run(`local js = require "js"; ${source}`, globals);
const later = async (value: unknown) => value;

describe("js.async", () => {
  test("starts at once, gives a promise, and waits only where it is asked to", async () => {
    const log: unknown[] = [];
    const double = withJs(
      `return js.async(function(n)
         log "start"
         local both = js.Promise.all { later(n), later(n) }
         local numbers = both:await()
         return numbers[1] + js.await(numbers[2])
       end)`,
      { later, log: (entry: unknown) => void log.push(entry) },
    );
    const promise = double(2);
    expect([log, promise instanceof Promise, await promise]).toEqual([["start"], true, 4]);
  });

  test("makes an event handler", async () => {
    const status = new Promise((resolve) => {
      withJs(
        `local button = js.EventTarget()
         button:addEventListener("click", js.async(function(event)
           resolve(event.type .. js.Promise.resolve({ status = 200 }):await().status)
         end))
         button:dispatchEvent(js.Event("click"))`,
        { resolve },
      );
    });
    expect(await status).toBe("click200");
  });

  test("passes self, all results and errors between Lua functions", async () => {
    const module = withJs(
      `local M, problem = { base = 1 }, {}
       local several = js.async(function() later():await() return 2.0, nil, "c" end)
       local failing = js.async(function() later():await() error(problem) end)
       function M:check()
         local a, b, c = several():await()
         local _, caught = pcall(js.await, failing())
         return self.base .. a .. tostring(b) .. c .. tostring(caught == problem)
       end
       M.check, M.failing = js:async(M.check), failing
       return M`,
      { later },
    );
    expect(await module.check()).toBe("12.0nilctrue");
    await expect(module.failing()).rejects.toBeInstanceOf(LuaError);
  });

  test("is no thread of the scheduler, even if one calls it", async () => {
    const source = `local scheduler, promise = require "scheduler"
      scheduler.spawn(function() promise = js.async(scheduler.sleep)(1) end)
      return promise`;
    await expect(withJs(source)).rejects.toThrow("'sleep' cannot wait");
  });
});

describe("await", () => {
  test.each([
    `later():await()`,
    `js.await(later())`,
    `coroutine.wrap(function() later():await() end)()`,
    `call(function() later():await() end)`,
    `for _ in pairs(stream()) do end`,
  ])("says what to do where it cannot wait: %s", (source) => {
    const globals = { later, call: (callback: () => void) => callback(), async *stream() {} };
    expect(errorOf(() => withJs(source, globals)).message).toMatch(
      /test.lua:1: cannot await here.*js\.async/,
    );
  });

  test("cannot wait in a plain callback of an async call", async () => {
    const globals = { box: { promise: later(1) }, call: (callback: () => void) => callback() };
    await expect(runAsync(`call(function() box.promise:await() end)`, globals)).rejects.toThrow(
      "cannot await",
    );
  });

  test("js.await suits runAsync too", async () => {
    const source = `local js = require "js" return js.await(later("a")) .. js.await(box.promise)`;
    expect(await runAsync(source, { later, box: { promise: later("b") } })).toBe("ab");
  });

  test("for await lets a wrapped coroutine wait", async () => {
    const source = `return coroutine.wrap(function() for i = 1, 3 do coroutine.yield(later(i) * 2) end end)`;
    const items = [];
    for await (const item of run(source, { later })) items.push(item);
    expect(items).toEqual([2, 4, 6]);
  });

  test.each([
    [
      "a wrapped coroutine that fails",
      `pcall(coroutine.wrap(function() local c <close> = lock() error() end))`,
    ],
    [
      "coroutine.close",
      `local co = coroutine.create(function() local c <close> = lock() coroutine.yield() end)
       coroutine.resume(co) assert(coroutine.close(co) and coroutine.status(co) == "dead")`,
    ],
  ])("a variable that %s closes may wait", async (_, source) => {
    const prelude = `function lock() return setmetatable({}, { __close = function() outcome = later("released") end }) end`;
    expect(await runAsync(`${prelude} ${source} return type(outcome) .. outcome`, { later })).toBe(
      "stringreleased",
    );
  });

  test("so may one that leaving a for await closes", async () => {
    const state = createState({ globals: { later } });
    const steps = state.run(
      chunk(`return coroutine.create(function()
        local c <close> = setmetatable({}, { __close = function() outcome = later(1) + 1 end })
        coroutine.yield(1) end)`),
    );
    for await (const _ of steps) break;
    expect(state.globals.outcome).toBe(2);
  });

  test("an async call gives a table that has a then, and does not call it", async () => {
    const source = `return { ["then"] = function(n) return n + 1 end }`;
    const result = await Promise.resolve(runAsync(source)).then((value) => value);
    expect(result.then(1)).toBe(2);
    expect(Object.keys(await asAsync(createState().load(chunk(source)))())).toEqual(["then"]);
    expect(
      await runAsync(`return same({ ["then"] = print, n = 1 }).n`, { same: (value: unknown) => value }),
    ).toBe(1);
  });

  test("a trusted script may still make a thenable", async () => {
    expect(await run(`return { ["then"] = function(resolve) resolve(7) end }`)).toBe(7);
  });
});

describe("data", () => {
  test("js.plain and js.array make what JavaScript expects", () => {
    const data = withJs(
      `return js.plain { page = 1, tags = { "a" }, none = js.array {}, empty = {}, at = js.Date(0) }`,
    );
    expect(structuredClone(data)).toStrictEqual({
      page: 1,
      tags: ["a"],
      none: [],
      empty: {},
      at: new Date(0),
    });
    expect(structuredClone(withJs(`return js.array { 1, { x = 2 } }`))).toStrictEqual([1, { x: 2 }]);
    expect(withJs(`return js.array(set)`, { set: new Set([1, 2]) })).toStrictEqual([1, 2]);
  });

  test("js.table makes real tables", () => {
    const source = `local data = js.table(js.JSON.parse '{"list":[1,2]}') return type(data) .. rawlen(data.list) .. next(data)`;
    expect(withJs(source)).toBe("table2list");
  });

  test("functions that clone take tables as they are", async () => {
    expect(withJs(`return js.structuredClone { page = 1, list = { 2 } }`)).toStrictEqual({
      page: 1,
      list: [2],
    });
    const { port1, port2 } = new MessageChannel();
    const message = new Promise((resolve) => port2.addEventListener("message", ({ data }) => resolve(data)));
    withJs(`local bytes = js.ArrayBuffer(4) port:postMessage({ bytes = bytes }, { bytes })`, { port: port1 });
    expect(await message).toStrictEqual({ bytes: new ArrayBuffer(4) });
    port1.close();
    expect(errorOf(() => withJs(`js.structuredClone { print }`)).cause).toMatchObject({
      name: "DataCloneError",
    });
  });

  test("a host's own function is not called twice", () => {
    let calls = 0;
    const save = (data: unknown) => (calls++, structuredClone(data));
    expect([run(`return (pcall(save, {}))`, { save }), calls]).toEqual([false, 1]);
  });

  test("a table serves as the options of a request", async () => {
    const request = withJs(
      `return js.Request("http://localhost/", { method = "POST", headers = { accept = "text/plain" }, body = "é" })`,
    );
    expect([request.method, request.headers.get("accept"), await request.text()]).toEqual([
      "POST",
      "text/plain",
      "é",
    ]);
  });

  test("instanceof, typeof and bigint", () => {
    const source = `return { js.instanceof(js.Map(), js.Map), js.instanceof(js.Map(), js.Set), js.instanceof(1, js.Map),
      js.instanceof(Point.new(), Point), js.typeof(js.Symbol()), js.typeof(js.bigint(5)), js.typeof(nil) }`;
    function Point() {}
    expect([...withJs(source, { Point })]).toEqual([
      true,
      false,
      false,
      true,
      "symbol",
      "bigint",
      "undefined",
    ]);
    expect(() => withJs(`js.instanceof({}, {})`)).toThrow(
      "bad argument #2 to 'instanceof' (class expected, got table)",
    );
  });
});
