import { compile } from "moonlift";
import { createState, toPlain } from "moonlift/runtime";
import * as runtime from "moonlift/runtime/v1";
import { describe, expect, test } from "vitest";
import { chunk } from "./run.js";

/** A chunk as `?chunk` gives it, with no compiler behind it. */
function built(source: string, name: string) {
  const { code } = compile(source, { name, chunk: true });
  const body = code
    .replace(/import (\{[^}]*\}) from .*/, "const $1 = runtime;")
    .replace("export default", "return");
  return new Function("runtime", body)(runtime);
}

const kinds = {
  built,
  compileChunk: (source: string, name: string) => chunk(source, { name }),
  reloadable: (source: string, name: string) => chunk(source, { name, reloadable: true }),
};

describe.each(Object.entries(kinds))("a chunk from %s", (_, make) => {
  const counter = (step: number) =>
    make(
      `local M = { count = 0, log = {}, pending = true }
       local log = M.log
       function M.add() M.count = M.count + ${step}; log[#log + 1] = ${step}; M.pending = false; return M.count end
       function M.keys() local n = 0 for _ in pairs(M) do n = n + 1 end return n .. table.concat(log, ",", 1, #log) end
       M.step10 = ${step} >= 10 or nil
       return M`,
      "counter.lua",
    );

  test("keeps its table and data, and swaps its functions", () => {
    const state = createState();
    const module = state.run(counter(1));
    const { add } = module;
    add();
    expect(state.reload(counter(10))).toBe(module);
    expect([module.count, module.pending, module.step10, add(), module.add()]).toEqual([
      1,
      false,
      true,
      11,
      21,
    ]);
    state.reload(counter(100));
    module.later = 1;
    expect([add(), module.keys()]).toEqual([121, "71,10,10,100"]);
  });

  test("reaches the modules that required it", () => {
    const state = createState({ modules: { counter: counter(1) } });
    const user = state.run(
      make(
        `local counter = require "counter"; hooks = { counter.add }
      return function() return counter.add() .. " " .. hooks[1]() .. " " .. require("counter").count end`,
        "user.lua",
      ),
    );
    expect(user()).toBe("1 2 2");
    state.reload(counter(10));
    expect(user()).toBe("12 22 22");
  });

  test("gives existing instances the new methods", () => {
    const ship = (word: string) =>
      make(
        `local Ship = {}; Ship.__index = Ship
         function Ship.new(name) return setmetatable({ name = name }, Ship) end
         function Ship:hail() return "${word} " .. self.name end
         function Ship:${word}() return 1 end
         Ship.__tostring = Ship.hail
         return { Ship = Ship }`,
        "ship.lua",
      );
    const state = createState();
    const { Ship } = state.run(ship("hi"));
    const old = Ship.new("a");
    const hidden = state.run(
      make(`local ship = (...).new("b") return function() return tostring(ship) end`, "x.lua"),
      Ship,
    );
    state.reload(ship("ahoy"));
    expect([old.hail(), old.ahoy(), hidden(), Ship.new("c").hail()]).toEqual([
      "ahoy a",
      1,
      "ahoy b",
      "ahoy c",
    ]);
  });

  test("keeps the data in globals", () => {
    const game = (step: number) =>
      make(
        `score = 0; items = {}; function tick() score = score + ${step}; table.insert(items, score) end`,
        "game.lua",
      );
    const state = createState();
    state.run(game(1));
    const { tick } = state.globals;
    tick();
    state.reload(game(5));
    tick();
    expect(toPlain(state.globals.items)).toEqual([1, 6]);
  });

  test("is left as it was if the new version fails", () => {
    const state = createState();
    const module = state.run(counter(1));
    state.globals.module = module;
    expect(() => state.reload(make(`x = 1; module.add = nil; error("broken")`, "counter.lua"))).toThrow(
      "broken",
    );
    expect([module.add(), state.globals.x]).toEqual([1, undefined]);
    expect(state.reload(counter(10)).add()).toBe(11);
  });

  test("simply runs if it has not run before", () => {
    expect(createState().reload(counter(2)).add()).toBe(2);
  });
});

test.each(["compileChunk", "reloadable"] as const)("a chunk from %s keeps its top-level locals", (kind) => {
  const version = (start: string, step: number) =>
    kinds[kind](
      `local STEP, count, seen, Class = ${step}, ${start}, {}, {}
       local scenes = { menu = function() return "menu${step}" end, play = function() return "play${step}" end }
       local scene = scenes.menu
       return function(object)
         count = count + 1; seen[#seen + 1] = STEP
         local shown = scene(); scene = scenes.play
         return setmetatable({ text = count .. shown .. table.concat(seen), same = getmetatable(object) == Class }, Class)
       end`,
      "locals.lua",
    );
  const state = createState();
  const step = state.run(version("0.5", 1));
  const first = step();
  // The new source alone would prove `count` an integer.
  state.reload(version("0", 2));
  expect({ ...step(first) }).toEqual({ text: "2.5play212", same: true });
  state.reload(version("0", 3));
  expect({ ...step(first) }).toEqual({ text: "3.5play3123", same: true });
});

describe("a reloadable chunk", () => {
  test("takes edited values that the program never changed", () => {
    const version = (speed: number, extra: string) =>
      kinds.reloadable(
        `GRAVITY = ${speed}
         local M = { speed = ${speed}, lives = ${speed}, intro = true, sizes = { ${speed}, 9 }, queue = { 1, 2 }, ${extra} = 1 }
         M.rocks = { { x = 0, spin = ${speed}, shape = { ${speed} } } }
         function M.play() M.lives = 0; M.intro = nil; M.rocks[1].x = 7; table.remove(M.queue) end
         return M`,
        "tuned.lua",
      );
    const state = createState();
    const module = state.run(version(1, "first"));
    module.play();
    for (const speed of [2, 3]) {
      state.reload(version(speed, "second"));
      expect({ ...toPlain(module), play: 0, gravity: state.globals.GRAVITY }).toEqual({
        speed,
        gravity: speed,
        sizes: [speed, 9],
        second: 1,
        lives: 0,
        queue: [1],
        rocks: [{ x: 7, spin: 1, shape: [1] }],
        play: 0,
      });
    }
  });

  test("names a constant key in errors, as Lua does", () => {
    const source = `local t = {}; local NAME <const> = "name"; (function() return t[NAME].x end)()`;
    expect(() => createState().run(kinds.reloadable(source, "c.lua"))).toThrow("(field 'name')");
  });

  test("reaches running coroutines and closures", () => {
    const version = (step: number) =>
      kinds.reloadable(
        `local M, score = {}, 0
         local function bump() score = score + ${step} end
         function M.start() return coroutine.wrap(function() while true do bump(); score = score + 1; coroutine.yield() end end) end
         function M.hold(callback) return function() return callback() end end
         function M.score() return score * ${step} end
         return M`,
        "live.lua",
      );
    const state = createState();
    const module = state.run(version(1));
    const [turn, held] = [module.start(), module.hold(module.score)];
    turn();
    state.reload(version(10));
    turn();
    expect([module.score(), held()]).toEqual([130, 130]);
  });
});
