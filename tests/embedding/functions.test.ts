import { EventEmitter } from "node:events";
import { allResults, createState, defineOperators, LuaError, multiple } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { chunk, errorOf, run } from "./run.js";

class Vector {
  static zero = new Vector(0, 0, 0);
  constructor(
    public x: number,
    public y: number,
    public z: number,
  ) {}
  get sum() {
    return this.x + this.y + this.z;
  }
  scale(factor: number) {
    return new Vector(this.x * factor, this.y * factor, this.z * factor);
  }
}

defineOperators(Vector, {
  add: (a, b) => new Vector(a.x + b.x, a.y + b.y, a.z + b.z),
  mul: (a, b) => (typeof a === "number" ? b.scale(a) : a.scale(b)),
  unm: (a) => a.scale(-1),
  eq: (a, b) => a.x === b.x && a.y === b.y && a.z === b.z,
  lt: (a, b) => a.sum < b.sum,
  tostring: ({ x, y, z }) => `(${x}, ${y}, ${z})`,
});

describe("functions", () => {
  test("a function defined with a colon gets self", () => {
    const account = run(`local Account = {}; Account.__index = Account
      function Account:deposit(amount) self.balance = self.balance + amount; return self.balance end
      function Account.double(amount) return 2 * amount end
      return setmetatable({ balance = 1 }, Account)`);
    expect([account.deposit(2), account.double(4), account.deposit.call({ balance: 10 }, 1)]).toEqual([
      3, 8, 11,
    ]);
  });

  test("a host method keeps this, with a colon or a dot", () => {
    const counter = {
      count: 0,
      add(amount: number) {
        return (this.count += amount);
      },
    };
    expect(run(`counter:add(1); counter.add(2); local add = counter.add; return add(3)`, { counter })).toBe(
      6,
    );
  });

  test.each([0, 1, 2, 3, 4, 9])("%i arguments cross both ways", (count) => {
    const values = Array.from({ length: count }, (_, index) => (index % 2 ? undefined : `é${index}`));
    const relay = run(`return function(...) return list(...) end`, { list: (...given: unknown[]) => given });
    expect(relay(...values)).toEqual(values);
  });

  test("several results cross both ways", () => {
    const relay = run(`return function() return 1, pair() end`, { pair: () => multiple(undefined, "no") });
    expect([relay(), allResults(relay)()]).toEqual([1, [1, undefined, "no"]]);
    expect(allResults(run(`return function() end`))()).toEqual([]);
  });

  test("a chunk takes arguments, and globals are live", () => {
    const state = createState({ globals: { score: 1 } });
    state.globals.score += 2;
    expect(state.run(chunk(`local a, b = ...; score = score + a + b; return score, 0`), 10, 100)).toBe(113);
    expect(state.globals.score).toBe(113);
    expect(state.load(chunk(`return score + ...`))(1)).toBe(114);
  });

  test("require finds the host's modules, and js is the global object", () => {
    const modules = { double: (n: number) => 2 * n, util: chunk(`return { n = 4 }`, { name: "util.lua" }) };
    expect(run(`return require "double"(require "util".n)`, {}, { modules })).toBe(8);
    expect(run(`return require "js"`)).toBe(globalThis);
    expect(
      run(`local js = require "js"; return js.JSON:stringify { js.Math.max(1, 2), js.Date(0):getTime() }`),
    ).toBe("[2,0]");
  });

  test("a yield cannot cross a host function", () => {
    const source = `return select(2, coroutine.resume(coroutine.create(function() call(coroutine.yield) end)))`;
    expect(run(source, { call: (callback: () => void) => callback() })).toContain("attempt to yield across");
  });
});

describe("classes", () => {
  test("a value type has its operators", () => {
    const source = `local v = -(2 * Vector(1, 2, 3) + Vector.new(1, 1, 1) * 2)
      assert(v == Vector(-4, -6, -8) and v < Vector.zero and v ~= Vector.zero)
      v.x = 0
      return tostring(v) .. v.sum .. select(2, pcall(function() return v - 1 end))`;
    expect(run(source, { Vector })).toBe(
      "(0, -6, -8)-14test.lua:4: attempt to perform arithmetic on a Vector value (upvalue 'v')",
    );
  });

  test("an old-style constructor is a class", () => {
    const source = `local emitter = Emitter(); emitter:on("ping", function(n) heard = n end); emitter:emit("ping", 3); return heard`;
    expect(run(source, { Emitter: EventEmitter })).toBe(3);
  });

  test("Lua extends a class", () => {
    const source = `local Arrow = Vector:extend("Arrow")
      function Arrow:__init(x, y, z, label) self.label = label end
      function Arrow:scale(factor) return Vector.scale(self, factor * 10) end
      function Arrow:describe() return self.label .. tostring(self * 1) end
      return Arrow`;
    const Arrow = run(source, { Vector });
    const arrow = new Arrow(1, 2, 3, "up");
    expect([arrow instanceof Vector, Arrow.name, arrow.describe()]).toEqual([
      true,
      "Arrow",
      "up(10, 20, 30)",
    ]);
    expect(new Vector(1, 1, 1).scale(2).x).toBe(2);
  });
});

describe("errors", () => {
  const problem = new RangeError("too far");
  const fail = () => {
    throw problem;
  };

  test("pcall catches a JavaScript exception", () => {
    expect(run(`return select(2, pcall(fail))`, { fail })).toBe(problem);
    expect(run(`local _, e = pcall(fail); return e.message .. "; " .. e`, { fail })).toBe(
      "too far; RangeError: too far",
    );
    const object = Object.defineProperty({}, "broken", { get: fail });
    expect(run(`return select(2, xpcall(function() return object.broken end, tostring))`, { object })).toBe(
      "RangeError: too far",
    );
  });

  test("a LuaError has the value and the traceback", () => {
    const source = `local function inner() error({ code = 7 }) end\nfunction outer()\n  inner()\nend\nouter()`;
    const error = errorOf(() => run(source));
    expect(error).toBeInstanceOf(LuaError);
    expect(error.value.code).toBe(7);
    expect(error.traceback).toBe(
      "stack traceback:\n\t[C]: in function 'error'\n\ttest.lua:1: in upvalue 'inner'\n" +
        "\ttest.lua:3: in function 'outer'\n\ttest.lua:5: in main chunk\n\t[C]: in ?",
    );
  });

  test.each([
    [`error("é")`, "test.lua:1: é"],
    [`local t; return t.x`, "test.lua:1: attempt to index a nil value (local 't')"],
    [`error(setmetatable({}, { __tostring = function() return "told" end }))`, "told"],
    [`error(0.5)`, "0.5"],
    [`error({ message = 1e100 })`, "1e+100"],
    [`error({})`, "(error object is a table value)"],
    [`local function f() return 1 + f() end f()`, "test.lua:1: stack overflow"],
  ])("%s has a message", (source, message) => {
    expect(errorOf(() => run(source)).message).toBe(message);
    expect(errorOf(run(`return function() ${source} end`)).message).toBe(message);
  });

  test("an uncaught exception is the cause", () => {
    const error = errorOf(() => run(`\nfail()`, { fail }));
    expect([error instanceof LuaError, error.message, error.cause]).toEqual([true, "too far", problem]);
    expect(error.traceback).toContain("test.lua:2: in main chunk");
  });

  test("an error keeps its identity through a host function, and closes variables", () => {
    const source = `local thrown, closed = {}
      local _, caught = pcall(call, function()
        local guard <close> = setmetatable({}, { __close = function(_, e) closed = e end })
        error(thrown)
      end)
      return caught == thrown and closed == thrown`;
    expect(run(source, { call: (callback: () => void) => callback() })).toBe(true);
  });

  test("wrong arguments are named", () => {
    expect(() => createState().run("return 1" as never)).toThrow("compileChunk");
    expect(() => createState({ sandboxed: true } as never)).toThrow("'sandboxed' is not one of the options");
    expect(() => createState({ limits: { step: 1 } } as never)).toThrow("'step' is not one of the limits");
    expect(() => createState({ limits: { ms: Number.NaN } })).toThrow("limits.ms must be above 0");
    expect(() => createState().run(run(`return print`))).toThrow("another state");
  });
});
