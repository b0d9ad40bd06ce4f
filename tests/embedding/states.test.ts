import { createState, readOnly } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { chunk, errorOf, run } from "./run.js";

describe("states", () => {
  test("share no globals, libraries, metatables, modules or seed", () => {
    const modules = { counter: chunk(`return { n = 0 }`, { name: "counter.lua" }) };
    const [one, other] = [createState({ modules }), createState({ modules })];
    const draw = chunk(`return math.random(1 << 40)`);
    for (const state of [one, other]) state.run(chunk(`math.randomseed(42)`));
    expect(one.run(draw)).toBe(other.run(draw));
    one.run(
      chunk(`x = 1; require("counter").n = 1; string.upper = nil; math.pi = 3; debug.setmetatable(0, { __index = math })
        getmetatable("").__len = print; getmetatable("").__index = {}; getmetatable(io.stdout).__index.write = nil`),
    );
    const check = `return x == nil and require("counter").n == 0 and ("a"):upper() == "A" and math.pi > 3
      and getmetatable(0) == nil and io.stdout.write ~= nil`;
    expect(other.run(chunk(check))).toBe(true);
    expect(createState().run(draw)).not.toBe(createState().run(draw));
  });

  test("live in their thousands, and call each other", () => {
    const code = chunk(
      `id = ... return function(inner) return id + (inner and inner() or 0) + load("return id")() end`,
    );
    const functions = Array.from({ length: 2000 }, (_, id) => createState().run(code, id));
    expect(functions[1000](functions[1999])).toBe(2 * 2999);
  });

  test("run in workers", () => {
    const main = `import { Worker, isMainThread, parentPort, workerData } from "node:worker_threads";
      import { compileChunk } from "moonlift";
      import { createState } from "moonlift/runtime";
      if (isMainThread) new Worker(new URL(import.meta.url), { workerData: 21 }).on("message", console.log);
      else parentPort.postMessage(createState().run(compileChunk("return 2 * ..."), workerData));`;
    expect(node(["main.js"], { cwd: temporaryProject({ "main.js": main }) }).stdout).toBe("42\n");
  });

  test("write in step with the host", () => {
    const main = `import { compileChunk } from "moonlift";
      import { createState } from "moonlift/runtime";
      const state = createState({ globals: { log: console.log } });
      const write = state.run(compileChunk('io.write "a"; log "b"; io.write "c"; return io.write'));
      console.log("d");
      write("e");
      console.log("f");`;
    expect(node(["main.js"], { cwd: temporaryProject({ "main.js": main }) }).stdout).toBe("ab\ncd\nef\n");
  });

  test("take the host's globals and output", () => {
    let text = "";
    const output = (part: string) => void (text += part);
    run(
      `print(os, tostring) io.write("\\xc3") io.write("\\xa9")`,
      { os: null, tostring: "mine" },
      { output },
    );
    expect(text).toBe("nil\tmine\né");
  });

  test("take the dialect of their first chunk, and refuse one that differs", () => {
    const state = createState();
    expect(state.run(chunk(`return _VERSION .. " " .. 4 / 2`, { lua: "5.1" }))).toBe("Lua 5.1 2");
    expect(() => state.run(chunk(`return 1`))).toThrow('{ lua: "5.1" }');
  });
});

describe("a sandbox", () => {
  const sandboxed = (source: string, globals = {}) => run(source, globals, { sandbox: true });

  test.each(["5.1", "5.2", "5.3", "5.4", "5.5"] as const)(
    "has no way to files or the process in Lua %s",
    (lua) => {
      const source = `local found = {}
      for _, name in ipairs { "io", "debug", "dofile", "loadfile" } do found[#found + 1] = _G[name] and name end
      for _, name in ipairs { "io", "debug", "js", "package.json", "jit", "ffi" } do
        found[#found + 1] = pcall(require, name) and name or nil
      end
      for _, name in ipairs { "loadlib", "searchpath", "path" } do found[#found + 1] = package[name] and name end
      for name in pairs(require "os") do found[#found + 1] = name end
      table.sort(found)
      return table.concat(found, " ") .. (loadstring or load)("return tostring(io) .. tostring(os.getenv)")()`;
      expect(createState({ sandbox: true }).run(chunk(source, { lua }))).toBe(
        "clock date difftime timenilnil",
      );
    },
  );

  class Thing {
    static make() {}
    method() {}
  }

  test("hides constructors and prototypes", () => {
    const globals = {
      object: { nested: {}, f() {} },
      list: [1],
      map: new Map(),
      thing: new Thing(),
      Thing,
      promise: Promise.resolve(),
      iterator: (function* () {})(),
      fail: () => JSON.parse("{"),
    };
    const source = `local found = {}
      local subjects = { object, object.nested, list, map, thing, Thing, Thing:extend(), promise, iterator, (select(2, pcall(fail))) }
      for index, subject in ipairs(subjects) do
        assert(getmetatable(subject) == false)
        for name in ("constructor __proto__ prototype __defineGetter__ __lookupGetter__ call apply bind caller"):gmatch("%S+") do
          found[#found + 1] = subject[name] and index .. name
        end
      end
      assert(not pcall(function() return map:constructor() end) and not pcall(function() return object.f.constructor end))
      return #subjects .. table.concat(found, " ")`;
    expect(sandboxed(source, globals)).toBe("10");
  });

  test("never gets a function that compiles JavaScript", () => {
    const holder = {
      Function,
      async: (async () => {}).constructor,
      evaluate: Reflect.get(globalThis, "eval"),
    };
    const source = `return (holder.Function or holder.async or holder.evaluate or give() or direct or pairs(holder)()) == nil`;
    expect(sandboxed(source, { holder, give: () => Function, direct: Function })).toBe(true);
  });

  test.each([
    `object.__proto__ = {}`,
    `object.constructor = 1`,
    `Thing.prototype = {}`,
    `Thing.make = print`,
    `list.length = 1e9`,
  ])("refuses %s", (source) => {
    expect(() => sandboxed(source, { object: {}, Thing, list: [] })).toThrow(/cannot set|attempt to change/);
  });

  test("shows only the name, message and code of an exception", () => {
    const fail = () => {
      throw Object.assign(new Error("refused"), { code: 7, request: { token: "x" } });
    };
    const source = `local _, e = pcall(fail); local keys = ""; for key in pairs(e) do keys = keys .. key end
      return e.message .. e.code .. tostring(e.stack) .. tostring(e.request) .. keys`;
    expect(sandboxed(source, { fail })).toBe("refused7nilnilcode");
  });

  test.each([
    `data.n = 2`,
    `data.nested.n = nil`,
    `data.list[1].n = 2`,
    `table.insert(data.list, 1)`,
    `table.sort(data.numbers)`,
    `data.map.k.n = 2`,
    `data.map:clear()`,
    `data.map:get("k").n = 2`,
    `data.date:setTime(1)`,
    `for _, item in pairs(data.list) do item.n = 2 end`,
  ])("refuses %s on read-only data", (source) => {
    const make = () => ({
      n: 1,
      nested: { n: 1 },
      list: [{ n: 1 }],
      numbers: [2, 1],
      map: new Map([["k", { n: 1 }]]),
      date: new Date(0),
    });
    const data = make();
    const error = errorOf(() => sandboxed(source, { data: readOnly(data) }));
    expect(error.message).toContain("read-only");
    expect(data).toEqual(make());
  });
});
