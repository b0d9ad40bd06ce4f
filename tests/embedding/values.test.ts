import { inspect } from "node:util";
import fc from "fast-check";
import { asTable, createState, NULL, toBytes, toPlain } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { chunk, run } from "./run.js";

describe("simple values", () => {
  test("text is UTF-8 inside", () => {
    expect(run(`return #text .. " " .. utf8.len(text) .. " " .. text`, { text: "é€😀" })).toBe("9 3 é€😀");
    expect(run(`return { ["é"] = 1 }`).é).toBe(1);
    expect(run(`return object["é"]`, { object: { é: 2 } })).toBe(2);
  });

  test("any bytes survive a trip through JavaScript", () => {
    const same = run(`return function(text) return text end`);
    expect(same(Uint8Array.of(0x61, 0xff))).toBe("a\udcff");
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => void expect(toBytes(same(same(bytes)))).toEqual(bytes)),
    );
    fc.assert(fc.property(fc.string({ unit: "binary" }), (text) => same(text) === text));
  });

  test("integers past 2^53 are BigInt", () => {
    expect(toPlain(run(`return { 1 << 53, (1 << 53) - 1, math.mininteger, 2.0, 2^63, -0.0 }`))).toEqual([
      2n ** 53n,
      2 ** 53 - 1,
      -(2n ** 63n),
      2,
      2 ** 63,
      -0,
    ]);
    const show = run(`return function(number) return math.type(number) .. " " .. number end`);
    expect([3, 3n, 0.5, -0, 2n ** 62n, 1e300].map((number) => show(number))).toEqual([
      "integer 3",
      "integer 3",
      "float 0.5",
      "float -0.0",
      "integer 4611686018427387904",
      "float 1e+300",
    ]);
  });

  test("null and undefined are nil, and NULL comes back as null", () => {
    expect(
      run(`return a == nil and b == nil and o.x == nil`, { a: null, b: undefined, o: { x: null } }),
    ).toBe(true);
    expect(run(`return nil`)).toBe(undefined);
    expect(JSON.stringify(run(`return { a = null, list = { 1, null, 3 } }`, { null: NULL }))).toBe(
      '{"a":null,"list":[1,null,3]}',
    );
    expect(run(`return require("js").null`)).toBe(null);
  });

  test("identity survives a round trip", () => {
    const state = createState();
    const same = state.run(chunk(`return function(value) return value end`));
    for (const value of [{}, [], new Map(), () => {}, class {}, Symbol("s")]) expect(same(value)).toBe(value);
    state.globals.same = (value: unknown) => value;
    const source = `for _, value in ipairs { {}, { 1 }, print, function() end, coroutine.create(print), io.stdout } do
      assert(rawequal(same(value), value)) end; t = {} return t`;
    expect(state.run(chunk(source))).toBe(state.globals.t);
  });

  test("a table of another state is an object", () => {
    const table = run(`return { 10, 20, add = nil }`);
    expect(run(`table.insert(list, 30); return #list + list[1]`, { list: table })).toBe(13);
    expect([...table]).toEqual([10, 20, 30]);
  });
});

describe("a table in JavaScript", () => {
  test("shows its data and no internals", () => {
    const view = run(
      `return setmetatable({ name = "Ann", tags = { "a", "b" }, [7] = true }, { __index = { hidden = 1 } })`,
    );
    const data = { 7: true, name: "Ann", tags: ["a", "b"] };
    expect(Object.keys(view).sort()).toEqual(["7", "name", "tags"]);
    expect(JSON.parse(JSON.stringify(view))).toEqual(data);
    expect({ ...view }).toEqual(data);
    expect(inspect(view)).toBe(inspect(data));
    expect([view.hidden, view.meta, view.arr, view.hash, view.$name]).toEqual([1, ...Array(4)]);
    expect(["name" in view, "other" in view]).toEqual([true, false]);
  });

  test("is live, both ways", () => {
    const state = createState();
    const view = state.run(chunk(`t = { a = 1, b = 2 } return t`));
    view.a = 5;
    delete view.b;
    expect(state.run(chunk(`t.c = t.a + 1 return t.b`))).toBe(undefined);
    expect({ ...view }).toEqual({ a: 5, c: 6 });
  });

  test("is an array if it is a sequence", () => {
    const state = createState();
    const list = state.run(chunk(`t = { 3, 1, 2 } return t`));
    expect([Array.isArray(list), list.length, list[0], list.at(-1)]).toEqual([true, 3, 3, 2]);
    expect(list.map((item: number) => item * 2)).toEqual([6, 2, 4]);
    list.push(0);
    list.sort();
    list.splice(1, 1);
    list.unshift(9);
    expect(list.pop()).toBe(3);
    expect(state.run(chunk(`return table.concat(t, ",")`))).toBe("9,0,2");
    expect([JSON.stringify(list), inspect(list), [0].concat(list)]).toEqual([
      "[9,0,2]",
      "[ 9, 0, 2 ]",
      [0, 9, 0, 2],
    ]);
  });

  test("can be filled as a list while it is empty", () => {
    const module = run(`return { items = {} }`);
    expect([module.items.length, [...module.items], JSON.stringify(module.items)]).toEqual([0, [], "{}"]);
    module.items.push("a");
    expect(JSON.stringify(module)).toBe('{"items":["a"]}');
  });

  test("obeys its metamethods", async () => {
    const view = run(`return setmetatable({}, {
      __index = function(_, key) if key ~= "a" then error("no " .. key) end return 1 end,
      __newindex = function() error("read-only", 0) end,
      __pairs = function() return next, { a = 1 } end,
      __tostring = function() return "strict" end })`);
    expect([view.a, `${view}`, JSON.stringify(view), (await view) === view]).toEqual([
      1,
      "strict",
      '{"a":1}',
      true,
    ]);
    expect(() => (view.b = 1)).toThrow("read-only");
  });

  test("is copied by toPlain, with its cycles", () => {
    const view = run(
      `local t = { list = { 1, { 2 } }, ["__proto__"] = { x = 1 }, keyed = { [true] = 1 } } t.self = t return t`,
    );
    const copy = toPlain(view);
    expect(structuredClone(copy.list)).toEqual([1, [2]]);
    expect(copy.self).toBe(copy);
    expect([copy.x, Object.hasOwn(copy, "__proto__"), copy.keyed]).toEqual([
      undefined,
      true,
      new Map([[true, 1]]),
    ]);
    expect(inspect(view)).toContain("[Circular");
    expect(toPlain(run(`local t = {} for i = 1, 2e4 do t = { t } end return t`))).toHaveLength(1);
  });
});

describe("a JavaScript object in Lua", () => {
  test("an array counts from 1, and suits the table library", () => {
    const list = ["c", "a"];
    const source = `table.insert(list, "d"); table.insert(list, 1, "b"); table.sort(list)
      assert(table.remove(list) == "d" and select("#", table.unpack(list)) == 3 and list[0] == nil)
      local text = #list .. table.concat(list)
      for i, item in ipairs(list) do text = text .. i .. item end
      for i, item in pairs(list) do text = text .. i .. item end
      table.move(list, 1, 2, 2); list[#list] = nil
      return text`;
    expect(run(source, { list })).toBe("3abc1a2b3c1a2b3c");
    expect(list).toEqual(["a", "a"]);
  });

  test.each(["5.1", "5.2"] as const)("Lua %s, which wants real tables, takes them too", (lua) => {
    const source = `table.insert(list, 1); table.sort(list)
      local text = table.concat(list) .. select("#", (unpack or table.unpack)(list))
      for i, item in ipairs(list) do text = text .. " " .. i .. item end
      for key, value in pairs(object) do text = text .. key .. value end
      return text`;
    const state = createState({ globals: { list: [7], object: { a: 1 } } });
    expect(state.run(chunk(source, { lua }))).toBe("172 11 27a1");
  });

  test("an object has its own keys, and nil deletes", () => {
    const object = { a: 1, b: 2 };
    const source = `local keys = ""; for key, value in pairs(object) do keys = keys .. key .. value end
      object.a = nil; object.c = 3; object.__proto__ = { polluted = true }
      return keys .. tostring(object.toString) .. tostring(object.polluted) .. #object`;
    expect(run(source, { object })).toBe("a1b2nilnil0");
    expect(Object.keys(object)).toEqual(["b", "c", "__proto__"]);
  });

  test("a Map is indexed by its keys", () => {
    const map = new Map<unknown, unknown>([
      ["a", 1],
      [2, "b"],
    ]);
    const source = `map.a = nil; map.size = 7; map[true] = 1
      local count = 0; for _ in pairs(map) do count = count + 1 end
      local word = map.has
      return #map .. count .. map[2] .. tostring(word) .. map
        :get("size")`;
    expect(run(source, { map })).toBe("33bnil7");
    expect([...map.keys()]).toEqual([2, "size", true]);
  });

  test("any iterable is a sequence", () => {
    function* numbers() {
      yield* [1, 2, 3];
    }
    const source = `local sum = 0
      for _, n in ipairs(set) do sum = sum + n end
      for _, n in pairs(set) do sum = sum + n end
      for _, n in ipairs(numbers()) do sum = sum + n end
      for _, n in pairs(numbers()) do sum = sum + n end
      floats[1] = 0.5
      return sum .. " " .. #set .. " " .. table.concat(numbers(), "+") .. " " .. floats[1] + #floats`;
    expect(run(source, { set: new Set([10, 20]), numbers, floats: new Float64Array(2) })).toBe(
      "72 2 1+2+3 2.5",
    );
  });

  test("asTable makes real tables", () => {
    expect(createState().run(chunk(`return rawget(..., "x") + (...).x`), asTable({ x: 1 }))).toBe(2);
    const data = { list: [1, 2], self: {} };
    data.self = data;
    expect(
      run(`return type(data) .. rawlen(data.list) .. tostring(data.self == data)`, { data: asTable(data) }),
    ).toBe("table2true");
  });
});
