// The finer points of JavaScript's functions, arrays and iterators in Lua, and of tables in JavaScript.
import { EventEmitter } from "node:events";
import { inherits } from "node:util";
import { runInNewContext } from "node:vm";
import { asTable, createState, defineOperators, readOnly, toPlain } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { chunk, errorOf, run, runAsync } from "./run.js";

describe("a host function", () => {
  test("has its properties, outside a sandbox", () => {
    const app = Object.assign(() => "called", {
      version: 2,
      describe(this: { version: number }, prefix: string) {
        return prefix + this.version;
      },
    });
    const source = `app.version = app.version + 1
      local keys = "" for key in pairs(app) do keys = keys .. key end
      return type(app) .. app() .. app:describe("a") .. box.app.describe("b") .. tostring(app.missing) .. keys`;
    expect(run(source, { app, box: { app } })).toBe("functioncalleda3b3nilversiondescribe");
    expect(() => run(`return app.version`, { app }, { sandbox: true })).toThrow(
      "attempt to index a function value",
    );
    expect(() => run(`box.app.version = 0`, { box: readOnly({ app }) })).toThrow(
      "attempt to index a function value",
    );
    expect(() => run(`return print.version`, { app })).toThrow(
      "attempt to index a function value (global 'print')",
    );
  });

  test("is the same function wherever it is found", () => {
    const beep = (volume: unknown) => volume;
    function named(this: { name: string }) {
      return this.name;
    }
    const source = `assert(preset.onclick == beep and preset.onclick == other.onclick and ({ [beep] = true })[preset.onclick])
      button.onclick, button.named = beep, named
      assert(button.onclick == beep and button.named == named)
      assert(button:onclick(1) == 1 and button.onclick(2) == 2 and beep(button) == button)
      return button:named() .. button.named()`;
    const globals = {
      beep,
      named,
      button: { name: "b" },
      preset: { onclick: beep },
      other: { onclick: beep },
    };
    expect(run(source, globals)).toBe("bb");
  });

  test.each([
    [`p.pair(p, 1)`, "p 1"],
    [`p:pair(p, 1)`, "p 1"],
    [`p.pair(p, 1, 2)`, "1 2"],
    [`p.all(p, p)`, "p p"],
    [`p:all()`, ""],
    [`p.free(p)`, "p"],
    [`p:free(1)`, "1"],
    [`select(2, pcall(p.pair, p, 1))`, "1 undefined"],
    [`select(2, pcall(p.free, p, 1))`, "1"],
    [`p[name](p, 1)`, "1 undefined"],
    [`p["end"](p, 1)`, "1 undefined"],
  ])("%s gets the arguments '%s'", (call, expected) => {
    const show = (values: unknown[]) => values.map((value) => (value === p ? "p" : String(value))).join(" ");
    const p = {
      show,
      pair(first: unknown, second: unknown) {
        return this.show([first, second]);
      },
      end(first: unknown, second: unknown) {
        return this.pair(first, second);
      },
      all(...values: unknown[]) {
        return this.show(values);
      },
      free: (value: unknown) => show([value]),
    };
    for (const source of [`return ${call}`, `local text = ${call} return text`])
      expect(run(source, { p, name: "pair" })).toBe(expected);
  });

  test("constructs, however its class was made", () => {
    function Timer(this: any, period: number) {
      this.period = period;
    }
    inherits(Timer, EventEmitter);
    function Hidden(this: any) {}
    Object.defineProperty(Hidden.prototype, "size", { value: () => 2 });
    function Bare(this: any, x: number) {
      this.x = x;
    }
    const globals = {
      Timer,
      Hidden,
      Bare,
      numbers: function* () {},
      plain: runInNewContext("(function () {})"),
    };
    const source = `return Timer(5).period + Timer.new(1).period + Hidden():size() + Bare.new(3).x .. type(numbers) .. type(plain)`;
    expect(run(source, globals)).toBe("11functionfunction");
  });

  test("throws its own RangeError", () => {
    const globals = {
      slots: (count: number) => Array.from({ length: 0 }).concat(Array(count)),
      box: Object.defineProperty({}, "text", { get: () => "x".repeat(2 ** 30) }),
    };
    const source = `return tostring(select(2, pcall(slots, 2.5))) .. select(2, pcall(function() return box.text end)).name`;
    expect(run(source, globals)).toBe("RangeError: Invalid array lengthRangeError");
  });

  test("may be an operator that waits", async () => {
    class Remote {}
    const log: string[] = [];
    defineOperators(Remote, {
      add: async (_, number) => number + 1,
      lt: (async () => false) as never,
      close: async () => void log.push(await Promise.resolve("closed")),
    });
    const source = `local function sum(a, b) return a + b end
      do local r <close> = Remote() note(sum(r, 1) .. tostring(r < r)) end note "after"`;
    await runAsync(source, { Remote, note: (text: string) => void log.push(text) });
    expect(log).toEqual(["2false", "closed", "after"]);
  });
});

describe("an array", () => {
  test.each([
    [`table.insert(row, 1, "id")`, ["id", "name", null, null]],
    [`table.insert(row, 3, "id")`, ["name", null, "id", null]],
    [`table.insert(row, "id")`, ["name", null, null, "id"]],
    [`table.remove(row, 1)`, [null, null]],
    [`table.remove(row)`, ["name", null]],
  ])("keeps its nulls in %s", (source, expected) => {
    const row = ["name", null, null];
    run(source, { row });
    expect(row).toStrictEqual(expected);
  });

  test("that is typed takes integers of any size, and keeps its length", () => {
    const globals = { big: new BigInt64Array([10n]), doubles: new Float64Array(2), words: new Int32Array(1) };
    run(`big[1] = big[1] + 1; doubles[1] = 1 << 60; words[1] = (1 << 60) + 7`, globals);
    expect(() => run(`table.remove(doubles, 1)`, globals)).toThrow("cannot change the length");
    expect([globals.big[0], globals.doubles[0], globals.words[0]]).toEqual([11n, 2 ** 60, 7]);
  });
});

describe.each(["pairs", "ipairs"])("a loop with %s", (pairs) => {
  const exits = [`break`, `return`, `goto out`, `error()`, ``];
  const source = (exit: string) =>
    `local first; pcall(function() for _, row in ${pairs}(rows()) do first = first or row; ${exit} end ::out:: end)
     return first .. count()`;

  test.each(exits)("closes a generator on '%s'", (exit) => {
    let closed = 0;
    function* rows() {
      try {
        yield* ["a", "b"];
      } finally {
        closed++;
      }
    }
    expect(run(source(exit), { rows, count: () => closed })).toBe("a1");
  });

  test.each(exits)("waits for an async generator to close on '%s'", async (exit) => {
    let closed = 0;
    async function* rows() {
      try {
        yield* ["a", "b"];
      } finally {
        closed += await new Promise<number>((resolve) => setTimeout(resolve, 0, 1));
      }
    }
    expect(await runAsync(source(exit), { rows, count: () => closed })).toBe("a1");
  });
});

test("values of another realm are what they are at home", () => {
  const foreign = runInNewContext(`({
    data: { size: { width: 3 }, map: new Map([[1, 2]]) }, map: new Map([["k", 1]]), bytes: Uint8Array.of(65),
    fail() { throw new Error("far") } })`);
  const source = `return type(data.size) .. data.map[1] .. foreign.map.k .. foreign.bytes .. tostring(foreign.toString)
    .. select(2, pcall(foreign.fail))`;
  expect(run(source, { foreign, data: asTable(foreign.data) })).toBe("table21AnilError: far");
  expect(errorOf(() => run(`foreign.fail()`, { foreign })).message).toBe("far");
});

describe("a table", () => {
  test("from asTable is copied once for each state", () => {
    const holder = { data: asTable({ n: 1 }) };
    const source = `holder.data.n = holder.data.n + 1 return holder.data == holder.data and holder.data.n`;
    expect([run(source, { holder }), run(source, { holder })]).toEqual([2, 2]);
  });

  test("with both 1 and '1' becomes a Map", () => {
    const entries: [unknown, string][] = [
      [1, "number"],
      ["1", "string"],
    ];
    expect(toPlain(run(`return { [1] = "number", ["1"] = "string" }`))).toEqual(new Map(entries));
  });

  const queue = () =>
    run(`local M = { items = {} }
      function M.put(key, item) M.items[key] = item end
      function M.get(key) return M.items[key] end
      return M`);

  test("that was empty counts from 0 once it is a list", () => {
    const { items, put, get } = queue();
    put(1, "a");
    put(2, "b");
    expect([items[0], items[1], items[2], items.length, 0 in items]).toEqual(["a", "b", undefined, 2, true]);
    expect([JSON.stringify(items), Object.entries(items)]).toEqual(['["a","b"]', Object.entries(["a", "b"])]);
    items[0] = "c";
    items.length = 1;
    expect([get(1), get(2)]).toEqual(["c", undefined]);
  });

  test("that is empty can be appended to, or used as a map", () => {
    const list = queue();
    list.items[list.items.length] = "a";
    expect(list.get(1)).toBe("a");
    const { items, get } = queue();
    items[1] = "one";
    items[7] = "seven";
    expect([items[1], get(1), get(7)]).toEqual(["one", "one", "seven"]);
  });

  describe.each(["5.1", "5.4"] as const)("that is read-only, in Lua %s,", (lua) => {
    const data = () => asTable({ level: 1, list: [3, 1], at: new Date(0) });
    const attempt = (source: string, config: unknown = readOnly(data())) =>
      createState({ globals: { config } }).run(chunk(source, { lua }));

    test("is a real table", () => {
      const source = `local count = 0 for _ in pairs(config) do count = count + 1 end
        for _, n in ipairs(config.list) do count = count + n end
        return type(config) .. count .. #config.list .. table.concat(config.list) .. rawget(config, "level") .. next(config.list)`;
      expect(attempt(source)).toBe("table723111");
    });

    test.each([
      `config.level = 2`,
      `config.other = 2`,
      `for i = 1, 3 do config.list[1] = nil end`,
      `rawset(config, "level", 2)`,
      `table.insert(config.list, 1)`,
      `table.remove(config.list)`,
      `table.sort(config.list)`,
      `config.at:setTime(1)`,
      `setmetatable(config, { __mode = "v" })`,
    ])("refuses %s", (source) => {
      expect(() => attempt(source)).toThrow(/read-only|protected/);
      expect(() => attempt(`config = config.inner ${source}`, readOnly({ inner: data() }))).toThrow(
        /read-only|protected/,
      );
    });
  });

  test("of the script's own cannot be made read-only", () => {
    const state = createState();
    const own = state.run(chunk(`return {}`));
    expect(() => (state.globals.config = readOnly(own))).toThrow("readOnly cannot protect");
  });
});
