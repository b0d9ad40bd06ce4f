import { describe, expect, test } from "vitest";
import { attachDebugger } from "../../dist/debugger.js";
import { compileChunk } from "../../dist/index.js";
import { createState } from "../../dist/runtime.js";
import { temporaryFolder } from "../support/folder.js";

/** A state with a debugger. `next(move)` makes the move, and gives the pause that follows. */
function session(source: string, name = "main.lua", options = {}) {
  const printed: string[] = [];
  const state = createState({ output: (text) => printed.push(text.trim()), ...options });
  const chunk = compileChunk(source, { name, debug: true, metered: "limits" in options });
  const missed = [];
  let onPause;
  const debug = attachDebugger(state, {
    onPause: (pause) => onPause(pause),
    onMissed: ({ stack }) => missed.push(texts(stack[0].locals())),
  });
  const next = (move?: string) =>
    new Promise((resolve) => {
      onPause = resolve;
      if (move) debug[move]();
    });
  async function start(...breakpoints) {
    debug.setBreakpoints(name, breakpoints);
    const paused = next(breakpoints.length > 0 ? undefined : "pause");
    // A TOOL file only defines things.
    if (name.endsWith(".tool")) state.run(chunk);
    const result = state.runAsync(name.endsWith(".tool") ? state.globals.$start : chunk);
    return { result, pause: await paused };
  }
  return { state, chunk, debug, printed, missed, next, start };
}

const where = ({ stack }) => stack.map(({ name, line }) => `${name}:${line}`).join(" ");
const texts = (variables) => Object.fromEntries(variables.map(({ name, text }) => [name, text]));
const tick = () => new Promise((resolve) => setTimeout(resolve));

const account = `local rate = 3
local Account = {}
function Account:interest(years, ...)
  local total = self.balance
  for year = 1, years do
    total = total + total * rate // 100
  end
  return total
end
mine = setmetatable({ balance = 1000, owner = "Zoë", 1.0 }, { __index = Account })

local result = mine:interest(2, "extra")
print(result)
return result`;

test("steps go over, into and out of calls, one line each", async () => {
  const { start, next, debug, printed } = session(account);
  const { result, pause } = await start();
  const seen = [where(pause)];
  const moves = "Over Over Over Over In Over Over Over Out Over".split(" ");
  for (const move of moves) seen.push(where(await next(`step${move}`)));
  const inside = [4, 5, 6, 5].map((line) => `Account:interest:${line} (main):12`);
  const main = (...lines) => lines.map((line) => `(main):${line}`);
  expect(seen).toEqual([...main(1, 2, 3, 10, 12), ...inside, ...main(13, 14)]);
  expect(printed).toEqual(["1060"]);
  debug.resume();
  expect(await result).toBe(1060);
});

test("a frame shows, evaluates and changes its variables", async () => {
  const { start, debug } = session(account);
  const { result, pause } = await start({ line: 6, condition: "year == 2" });
  const [frame, caller] = pause.stack;
  expect([pause.reason, frame.file]).toEqual(["breakpoint", "main.lua"]);
  expect(texts(frame.locals())).toMatchObject({ years: "2", total: "1030", year: "2", "...1": '"extra"' });
  expect(texts(frame.upvalues())).toEqual({ rate: "3" });
  expect(Object.keys(texts(caller.locals()))).toEqual(["rate", "Account"]);
  const [mine, ...others] = frame.globals();
  expect([mine.name, mine.type, mine.value.balance, others]).toEqual(["mine", "table", 1000, []]);
  expect(texts(mine.children())).toEqual({
    "[1]": "1.0",
    balance: "1000",
    owner: '"Zoë"',
    "(metatable)": "{__index = {…}}",
  });
  expect(frame.evaluate("self:interest(1) + total * rate").value).toBe(4120);
  expect(() => frame.evaluate("total.field.other")).toThrow("attempt to index a number value");
  expect(() => frame.evaluate("1 +")).toThrow(SyntaxError);
  frame.assign("total", "total - 30");
  caller.assign("rate", "10");
  debug.resume();
  expect(() => frame.locals()).toThrow("That pause is over");
  expect(await result).toBe(1100);
});

test("a frame has its constants and its extra arguments", async () => {
  const { start, debug } = session(`local outer <const> = "é"
    local function f(size, ...)
      do local gone <const> = 1 end
      local size <const> = 2 ^ 3
      return outer .. size .. ...
    end
    return (f(1, "a", "b"))`);
  const { result, pause } = await start(5);
  const [frame] = pause.stack;
  expect(texts(frame.locals())).toEqual({ size: "8.0", "...1": '"a"', "...2": '"b"' });
  expect(texts(frame.upvalues())).toEqual({ outer: '"é"' });
  expect(frame.evaluate("outer .. size .. select('#', ...)").value).toBe("é8.02");
  expect(() => frame.evaluate("size = 1")).toThrow("unexpected '=' after the expression");
  expect(() => frame.assign("size", "1")).toThrow("'size' is a constant");
  expect(() => frame.assign("a.b", "1")).toThrow("takes the name of a variable");
  frame.assign("...1", "'z'");
  debug.resume();
  expect(await result).toBe("é8.0z");
});

test("the host's collections show their contents, and no getter runs", async () => {
  const globals = {
    list: [5, 6],
    words: Int16Array.of(7),
    map: new Map([["key", 1]]),
    set: new Set(["one"]),
    day: new Date(0),
    record: {
      plain: 1,
      get costly() {
        throw new Error("read");
      },
    },
  };
  const [frame] = (await session("return 1", "main.lua", { globals }).start()).pause.stack;
  expect(texts(frame.globals())).toEqual({
    list: "Array {5, 6}",
    words: "Int16Array {7}",
    map: "Map {key = 1}",
    set: 'Set {"one"}',
    day: "1970-01-01T00:00:00.000Z",
    record: "Object {plain = 1}",
  });
  expect(texts(frame.evaluate("list").children())).toEqual({ "[1]": "5", "[2]": "6" });
});

test("a breakpoint on a blank line moves to the next statement", async () => {
  const { start } = session(account);
  expect(where((await start(11)).pause)).toBe("(main):12");
});

test("the stack goes through coroutines, pcall and callbacks, step after step", async () => {
  const { start, next } = session(`local function compare(a, b)
      local less = a < b
      return less
    end
    local numbers = coroutine.wrap(function()
      pcall(table.sort, { 2, 1 }, compare)
      coroutine.yield(1)
    end)
    numbers()
    return 0`);
  expect(where((await start(2)).pause)).toBe("compare:2 (anonymous):6 (main):9");
  expect(where(await next("stepOver"))).toBe("compare:3 (anonymous):6 (main):9");
  expect(where(await next("stepOut"))).toBe("(anonymous):7 (main):9");
  expect(where(await next("stepIn"))).toBe("(main):10");
});

test("pause stops an endless loop, and the host stays alive", async () => {
  const { state, chunk, next, debug } = session("local n = 0\nwhile not done do\n  n = n + 1\nend\nreturn n");
  const result = state.runAsync(chunk);
  await tick();
  const { reason, stack } = await next("pause");
  expect(reason).toBe("pause");
  stack[0].assign("done", "true");
  debug.detach();
  expect(await result).toBeGreaterThan(0);
});

test("limits still end a script that the debugger suspends", async () => {
  const { start, debug } = session("local n = 0\nwhile true do n = n + 1 end", "main.lua", {
    limits: { steps: 1e5 },
  });
  const { result } = await start();
  debug.resume();
  await expect(result).rejects.toMatchObject({ limit: "steps" });
});

test("while a thread is paused, time and the other threads stand still", async () => {
  const { state, chunk, debug, next, printed } = session(`for _, name in ipairs { "a", "b", "c" } do
      local scheduler = require "scheduler" scheduler.spawn(function()
        scheduler.sleep(1)
        print(name)
      end)
    end`);
  state.run(chunk);
  debug.setBreakpoints("main.lua", [{ line: 4, condition: "name == 'b'" }]);
  const paused = next();
  state.scheduler.advance(1);
  await paused;
  state.scheduler.advance(5);
  expect([printed, state.scheduler.time]).toEqual([["a"], 1]);
  debug.resume();
  while (debug.isHolding) await tick();
  expect([printed, state.scheduler.size]).toEqual([["a", "b", "c"], 0]);
});

test("a call that cannot be suspended reports its breakpoints, and goes on", () => {
  const { state, chunk, debug, missed } = session("local a = 1\nreturn a + 1");
  debug.setBreakpoints("main.lua", [2]);
  expect([state.run(chunk), missed, debug.paused]).toEqual([2, [{ a: "1" }], undefined]);
});

test("wrong use is refused", () => {
  const { state, debug } = session("");
  expect(() => attachDebugger({})).toThrow("takes a state");
  expect(() => attachDebugger(state)).toThrow("already has a debugger");
  expect(() => attachDebugger(createState(), { onpause() {} })).toThrow("not one of the debugger's options");
  expect(() => attachDebugger(createState(), () => {})).toThrow("must be an object");
  expect(() => debug.setBreakpoints("main.lua", [0])).toThrow("from 1");
  expect(() => debug.stepOver()).toThrow("No script is paused");
});

describe.each([
  ["main.lua", "function f(a)\n  local b = a * 1.5\n  b = b + 1\n  return b\nend\nf(2)", "3.0", "4.0"],
  ["main.gm", "global f = function(a) {\n  local b = a * 1.5;\n  ++b;\n  return b;\n};\nf(2);", "3.0", "4.0"],
  ["main.tool", "f(a; b) {\n  b = a * 1.5;\n  b++;\n  return b;\n}\nRun() { f(2); }", "3", "4"],
  [
    "main.tin",
    "float f(int a) {\n  float b = a * 1.5f;\n  b += 1;\n  return b;\n}\nf(2);",
    "3.0000",
    "4.0000",
  ],
])("%s", (name, source, before, after) => {
  test("it pauses, steps, shows a variable and evaluates", async () => {
    const { start, next } = session(source, name);
    const [frame] = (await start(3)).pause.stack;
    expect([frame.name, frame.line, texts(frame.locals())]).toEqual(["f", 3, { a: "2", b: before }]);
    const [later] = (await next("stepOver")).stack;
    expect([later.line, texts(later.locals()).b, later.evaluate("a + b").value]).toEqual([4, after, 6]);
  });

  test("a syntax error shows the expression alone", async () => {
    const [frame] = (await session(source, name).start(3)).pause.stack;
    expect(() => frame.evaluate("a + b *")).toThrow(/is incomplete\n.*expression:1:8\n 1│ a \+ b \*\n/);
    expect(() => frame.evaluate("a + ] + b")).toThrow(/expression:1:5\n 1│ a \+ \] \+ b\n  │     \^$/);
  });
});

test.for([
  ["main.gm", "global f = function() {\nfor (i = 0; i < 2; i += 1) {\nn = i; }\nreturn n; };\nf();"],
  ["main.tin", "int f(int i, int n) {\nfor (i = 0; i < 2; ++i)\nn = i;\nreturn n; }\nf();"],
  ["main.tool", "Run(; i, n) {\nfor (i = 0; i < 2; i++)\nn = i;\nreturn n; }"],
])("%s: the head of a for is one step in each turn", async ([name, source]) => {
  const { start, next, debug } = session(source, name);
  const pauses = [(await start(2)).pause];
  debug.setBreakpoints(name, []);
  while (pauses.length < 6) pauses.push(await next("stepOver"));
  expect(pauses.map(({ stack }) => stack[0].line)).toEqual([2, 3, 2, 3, 2, 4]);
});

test("TinScript's variables keep their types when they are assigned", async () => {
  const source = `float gScale = 1;
    void f(int count, string label) {
      Print(count, " ", StringLen(label), " ", gScale);
    }
    f(1, "x");`;
  const { start, debug, printed } = session(source, "main.tin");
  const { result, pause } = await start(3);
  const [frame] = pause.stack;
  frame.assign("count", "2.5");
  frame.assign("label", "123");
  frame.assign("gScale", "count * 2");
  expect(() => frame.assign("gMissing", "1")).toThrow("unknown variable 'gMissing'");
  debug.resume();
  await result;
  expect(printed).toEqual(["2 3 4.0000"]);
});

test("in a method of TOOL, a name is assigned as a field before a global", async () => {
  const source = `class Box { m_Size; }
    Box::Size() {
      return m_Size + extra;
    }
    Run() { return new Box()->Size(); }`;
  const { start, debug } = session(source, "main.tool");
  const { result, pause } = await start(3);
  pause.stack[0].assign("m_Size", "20");
  pause.stack[0].assign("extra", "m_Size / 4");
  debug.resume();
  expect(await result).toBe(25);
});

test("steps go into code that GameMonkey and TinScript compile as they run", async () => {
  const folder = temporaryFolder({ "lib.tin": "int f(int a) {\nreturn a; }" });
  const sources = {
    "main.gm": 'doString("global f = function(a) {\\nreturn a; };");\nf(1);',
    "main.tin": `Exec(StringCat("${folder}/", "lib.tin"));\nf(1);`,
  };
  for (const [name, source] of Object.entries(sources)) {
    const { start, next } = session(source, name);
    await start(2);
    expect(where(await next("stepIn"))).toBe("f:2 (main):2");
  }
});
