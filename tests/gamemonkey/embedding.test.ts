import { compileChunk } from "moonlift";
import {
  asTable,
  createState,
  defineOperators,
  LuaError,
  type StateOptions,
  toPlain,
} from "moonlift/runtime";
import { describe, expect, test } from "vitest";

function start(source: string, options: StateOptions = {}) {
  const lines: string[] = [];
  const errors: string[] = [];
  const state = createState({ ...options, output: (text) => void lines.push(text.trimEnd()) });
  state.scheduler.onError = (error) => void errors.push(error.message);
  const result = state.run(compileChunk(source, { name: "ai.gm", metered: "limits" in options }));
  return { state, lines, errors, result };
}

class Money {
  constructor(public cents: number) {}
  plus(other: Money) {
    return new Money(this.cents + other.cents);
  }
}
defineOperators(Money, {
  add: (left, right) => left.plus(right),
  mul: (left, right) => new Money((left.cents ?? left) * (right.cents ?? right)),
  unm: (money) => new Money(-money.cents),
  eq: (left, right) => left.cents === right.cents,
  lt: (left, right) => left.cents < right.cents,
  le: (left, right) => left.cents <= right.cents,
  tostring: (money) => `${money.cents}c`,
});

describe("values from the host", () => {
  test("a host function takes and gives values", () => {
    const globals = { myMultiply: (left: number, right: number) => left * right };
    expect(start("print(myMultiply(10, 2), myMultiply(0.5, 3));", { globals }).lines).toEqual(["20 1.5"]);
  });

  test("numbers have 32 bits, and booleans are ints", () => {
    const globals = { whole: 7, tenth: 0.1, large: 2 ** 31, yes: true, no: false };
    const source = `print(whole / 2, tenth == 0.1, typeName(large), yes + 1, typeName(no), !no, no || "else");`;
    expect(start(source, { globals }).lines).toEqual(["3 1 float 2 int 1 else"]);
  });

  test("arrays and objects are indexed from 0, counted and walked", () => {
    const globals = { list: ["a", "b"], ship: { hull: 3 }, copy: asTable([5, 6]) };
    const { lines } = start(
      `list[2] = "c"; ship.hull -= 1;
       foreach (index and item in list) { print(index, item); }
       print(tableCount(list), tableDuplicate(ship).hull, ship.missing, copy[0]);`,
      { globals, language: "gamemonkey" },
    );
    expect(lines).toEqual(["0 a", "1 b", "2 c", "3 2 null 5"]);
    expect([globals.list, globals.ship]).toEqual([["a", "b", "c"], { hull: 2 }]);
  });

  test("a class has its constructor, methods and operators", () => {
    const { lines, result } = start(
      `a = Money(5); b = a + Money(2);
       print(typeName(a), b, 2 * a, -a, a.plus(a), a == Money(5), a != b, a < b, a >= b);
       b += a;
       return b;`,
      { globals: { Money } },
    );
    expect(lines).toEqual(["Money 7c 10c -5c 10c 1 1 1 0"]);
    expect(result).toEqual(new Money(12));
    expect(() => start("x = Money(1) / 2;", { globals: { Money } })).toThrow(
      "ai.gm:1: operator div undefined for type Money and int",
    );
  });

  test("runAsync waits for a promise", async () => {
    const state = createState({ globals: { fetchScore: async () => 20 } });
    const chunk = compileChunk("f = function() { return fetchScore() + 1; }; return f() * 2;", {
      name: "a.gm",
    });
    expect(await state.runAsync(chunk)).toBe(42);
  });
});

describe("values from a script", () => {
  test("functions take `this` apart from their arguments", () => {
    const { state, result } = start(`
      global describe = function(n) { return typeName(this) + n; };
      return { hull = 10, hit = function(n) { .hull -= n; return .hull; }, twice = function(n) { return n * 2; } };`);
    const { describe: detached } = state.globals;
    expect([result.hit(3), result.twice(4), result.hit.call({ hull: 1 }, 1)]).toEqual([7, 8, 0]);
    expect([detached(1), state.run(detached, 2)]).toEqual(["null1", "null2"]);
  });

  test("lists, arrays and vectors can be read and written", () => {
    const { result } = start(
      `a = array(2); a[0] = 4; return { list = {1, 2.5, "é"}, a = a, v = Vector3(1, 2, 3) };`,
    );
    result.v.y = 0.5;
    result.a[1] = "x";
    expect(toPlain(result.list)).toEqual([1, 2.5, "é"]);
    expect([result.a[0], result.a[1], { ...result.v }]).toEqual([4, "x", { x: 1, y: 0.5, z: 3 }]);
  });

  test("an error has the script's line and calls", () => {
    const { result } = start(`global t = { inner = function(n) {
      return n - {};
    } };
    return function() { t.inner(1); };`);
    expect(result).toThrow(
      expect.objectContaining({
        message: "ai.gm:2: operator sub undefined for type int and table",
        traceback: expect.stringMatching(/^stack traceback:\n\tai.gm:2: in field 'inner'\n\tai.gm:4: /),
      }),
    );
  });

  test("a failed read of a field is a level of the traceback", () => {
    const { result } = start("return function() {\n  return missing.x;\n};");
    expect(result).toThrow(expect.objectContaining({ traceback: expect.stringMatching(/^.*\n\tai.gm:2: /) }));
  });

  test("a reload replaces functions and keeps data", () => {
    const version = (step: number) =>
      `global count = function() { global n = (n || 0) + ${step}; return n; };`;
    const { state } = start(version(1));
    const { count } = state.globals;
    count();
    state.reload(compileChunk(version(10), { name: "ai.gm" }));
    expect(count()).toBe(11);
  });
});

describe("threads", () => {
  test("the top level waits for the host's time and signals", () => {
    const { state, lines } = start(`print("start"); sleep(1); print(sysTime()); print(block("go", "stop"));`);
    state.scheduler.advance(0.5);
    expect(lines).toEqual(["start"]);
    state.scheduler.advance(0.5);
    state.scheduler.signal("stop");
    state.scheduler.advance(0);
    expect(lines).toEqual(["start", "1000", "stop"]);
  });

  test("the host starts them, and ends those of an owner", () => {
    const { state, lines } = start(
      `global talk = function(word) { while (true) { print(this && .name, word); yield(); } };`,
    );
    const robot = { name: "robot" };
    state.scheduler.spawn(state.globals.talk, "a");
    state.globals.thread.call(robot, state.globals.talk, "b");
    state.scheduler.advance(0);
    expect(state.scheduler.cancelAll(robot)).toBe(1);
    state.scheduler.advance(0);
    expect(lines).toEqual(["null a", "null a", "robot b", "null a"]);
  });

  test("an error ends only its own thread", () => {
    const { state, lines, errors } = start(`thread(function() {\n missing();\n});\nthread(print, "alive");`);
    state.scheduler.advance(0);
    expect(errors).toEqual(["ai.gm:2: attempt to call non function type: global 'missing' is null"]);
    expect(lines).toEqual(["alive"]);
  });

  test("code that the host loads in mid-run may wait", () => {
    const state = createState({ globals: { include: () => state.run(library) } });
    const library = compileChunk("global pause = function() { sleep(1); };", { name: "library.gm" });
    state.run(compileChunk("include(); pause(); global done = 1;", { name: "main.gm" }));
    state.scheduler.advance(1);
    expect(state.globals.done).toBe(1);
  });
});

describe("with Lua", () => {
  const rules = compileChunk("return { damage = function(armor, hit) return hit(armor) // 2 end }");

  test("modules in two states call each other through the host", () => {
    const globals = { rules: createState().run(rules) };
    expect(start("return rules.damage(7, function(n) { return n * 3; });", { globals }).result).toBe(10);
  });

  test("one state serves both, each with its own print, and one scheduler", () => {
    const { state, lines } = start(
      `global half = function(n) { sleep(1); return n / 2; }; thread(function() { print(block("go"), 1.0); });`,
    );
    const lua = `local scheduler = require "scheduler"
      scheduler.spawn(function() print(half(7), load "return 1.0"()); scheduler.signal "go" end)`;
    state.run(compileChunk(lua));
    for (const seconds of [0, 1, 0]) state.scheduler.advance(seconds);
    expect(lines).toEqual(["3\t1.0", "go 1"]);
  });
});

describe("sandbox and limits", () => {
  test.for([
    ["steps", "while (true) {}"],
    ["steps", "global f = function(n) { if (n) { f(n - 1); f(n - 1); } }; f(60);"],
    ["steps", "doString(`for (;;) {}`);"],
    ["steps", "global again = function() { stateSet(again); }; stateSet(again);"],
    ["memory", `s = "x"; while (true) { s += s; }`],
    ["memory", "t = {}; for (i = 0; ; i += 1) { t[i] = i; }"],
    ["memory", "array(30000000);"],
    ["memory", "while (true) { fork {} }"],
    ["ms", "for (;;) {}"],
  ])("%s stops %s", ([limit, source]) => {
    const limits = { [limit]: limit === "ms" ? 20 : limit === "steps" ? 2e4 : 1e6 };
    expect(() => start(source, { sandbox: true, limits })).toThrow(expect.objectContaining({ limit }));
  });

  test("threads that start threads cannot hold a tick", () => {
    const { state } = start("global f = function() { thread(f); }; thread(f);", { limits: { steps: 1e4 } });
    expect(() => state.scheduler.advance(0)).toThrow(LuaError);
  });

  test("a sandboxed script reaches only what it is given, and changes only its own state", () => {
    const globals = { ship: { hull: 1 }, doString: null };
    const source = `print(ship.constructor, ship.__proto__, "".constructor, print.call, doString, os, require);
      typeRegisterVariable(typeId(""), "Length", 5);`;
    expect(start(source, { sandbox: true, globals }).lines).toEqual(["null null null null null null null"]);
    expect(start(`return "ab".Length();`).result).toBe(2);
  });

  test("endless recursion is an error", () => {
    expect(() => start("global f = function() { return 1 + f(); }; f();")).toThrow("stack overflow");
  });
});

test("tableCount sees the items that the host or Lua clears", () => {
  const { state } = start(`
    global list = table();
    for (i = 0; i < 100; i += 1) { list[i] = i; }
    global count = function() { return tableCount(list); };`);
  const { count, list } = state.globals;
  expect(count()).toBe(100);
  list.pop();
  list[10] = null;
  expect(count()).toBe(98);
  list[10] = 10;
  expect(count()).toBe(99);
  state.run(compileChunk("for index = 20, 29 do list[index] = nil end"));
  expect(count()).toBe(89);
});

test("a table in which Lua keeps floats is counted, walked and changed", () => {
  const state = createState({ language: "gamemonkey" });
  const lua = `local function make(i) return { x = i + 0.0, y = 0.5 * i, name = "b" } end
    body = make(2); for i = 1, 3 do body.x = body.x + body.y * 2.0 end`;
  state.run(compileChunk(lua, { name: "a.lua" }));
  const source = `n = 0; foreach (v in body) { ++n; } body.y = body.x / 16; return "" + tableCount(body) + n + " " + body.y;`;
  expect(state.run(compileChunk(source, { name: "a.gm" }))).toBe("33 0.500000");
});
