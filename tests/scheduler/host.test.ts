import { expect, test } from "vitest";
import { compileChunk } from "moonlift";
import { createState, LuaError, type StateOptions } from "moonlift/runtime";

function start(source: string, options: StateOptions = {}) {
  const log: unknown[] = [];
  const errors: string[] = [];
  const state = createState({ ...options, globals: { log: (entry: unknown) => void log.push(entry) } });
  state.scheduler.onError = (error) => void errors.push(error.message);
  const code = `local scheduler = require "scheduler"; ${source}`;
  const result = state.run(compileChunk(code, { name: "game.lua", metered: "limits" in options }));
  return { state, scheduler: state.scheduler, log, errors, result };
}

test("time moves only when the host advances it, scaled and unless paused", () => {
  const { scheduler, log } = start(`scheduler.spawn(function() log "a"; scheduler.sleep(1); log "b" end)`);
  scheduler.advance(0.5);
  scheduler.paused = true;
  scheduler.advance(10);
  expect([log, scheduler.time]).toEqual([["a"], 0.5]);
  scheduler.paused = false;
  scheduler.scale = 2;
  scheduler.advance(0.25);
  expect([log, scheduler.time, scheduler.size]).toEqual([["a", "b"], 1, 0]);
});

test("sixty frames make a second", () => {
  const { scheduler, log } = start(`scheduler.every(0.5, function() log "tick" end)`);
  for (let frame = 0; frame < 60; frame++) scheduler.advance(1 / 60);
  expect(log).toEqual(["tick", "tick"]);
});

test("an error names its line and leaves the other threads running", () => {
  const { scheduler, log, errors } = start(`
    scheduler.spawn(function() scheduler.yield(); local ship; return ship.hull end)
    scheduler.spawn(function() scheduler.yield(); log "alive" end)`);
  scheduler.advance(0);
  expect(errors).toEqual(["game.lua:2: attempt to index a nil value (local 'ship')"]);
  expect(log).toEqual(["alive"]);
});

test("the host spawns, signals, schedules and cancels", () => {
  const { scheduler, log, result } = start(`return function(name) log(name .. scheduler.block "go") end`);
  const owner = {};
  scheduler.spawn(result, "a ");
  expect(scheduler.cancel(scheduler.spawn(result, "b "))).toBe(true);
  scheduler.after(1, () => log.push("once"));
  scheduler.every(1, () => log.push("again"), owner);
  scheduler.signal("go");
  scheduler.advance(2);
  expect(scheduler.cancelAll(owner)).toBe(1);
  scheduler.advance(2);
  expect(log).toEqual(["once", "again", "again", "a go"]);
});

test("of ten thousand sleepers, a tick runs those that are due, earliest first", () => {
  const { scheduler, log } = start(`
    for i = 0, 9999 do
      local seconds = i * 7919 % 10000 + 1
      scheduler.spawn(function() scheduler.sleep(seconds); log(seconds) end)
    end`);
  scheduler.advance(4);
  expect([log, scheduler.size]).toEqual([[1, 2, 3, 4], 9996]);
});

test("a thread that never waits is stopped by the limits, and the others go on", () => {
  const { scheduler, log } = start(
    `scheduler.after(1, function() while true do end end) scheduler.after(1, function() log "next" end)`,
    { limits: { steps: 10_000 }, sandbox: true },
  );
  expect(() => scheduler.advance(1)).toThrow(LuaError);
  scheduler.advance(0);
  expect([log, scheduler.size]).toEqual([["next"], 0]);
});

test("waiting outside a thread, and a bad time, are errors", () => {
  expect(() => start("scheduler.sleep(1)")).toThrow("game.lua:1: 'sleep' needs a thread");
  expect(() => start("").scheduler.advance(NaN)).toThrow(RangeError);
});

test("a program's own module of that name wins", () => {
  expect(start("return scheduler.own", { modules: { scheduler: { own: 1 } } }).result).toBe(1);
});

test("missed calls and sleepers run in the order of their times", () => {
  const { scheduler, log } = start(`
    scheduler.every(1, function() log "a" end)
    scheduler.every(1.25, function() log "b" end)
    scheduler.after(1.5, function() log "once" end)
    scheduler.spawn(function() log(scheduler.block "go") end)`);
  scheduler.signal("go");
  scheduler.advance(3);
  expect(log).toEqual(["a", "b", "once", "a", "b", "a", "go"]);
});

function cutTicks({ scheduler }: ReturnType<typeof start>, count: number, seconds: number) {
  let cut = 0;
  for (let tick = 0; tick < count; tick++) {
    try {
      scheduler.advance(seconds);
    } catch {
      cut++;
    }
  }
  return cut;
}

test("more repeated calls than a tick can pay for starve no thread, and do not pile up", () => {
  const game = start(
    `scheduler.spawn(function() while true do scheduler.yield() log "turn" end end)
     for i = 1, 20 do scheduler.every(0.001, function() end) end`,
    { limits: { memory: 1e5 } },
  );
  expect(cutTicks(game, 30, 1 / 60)).toBeGreaterThan(0);
  expect(cutTicks(game, 5, 1 / 60)).toBe(0);
  expect(game.log.length).toBeGreaterThan(30);
  expect(game.scheduler.size).toBeLessThan(20);
});

test("a repeated call that passes a limit ends, unless it was only catching up with one long tick", () => {
  const limits = { steps: 1000 };
  const spinning = start(`scheduler.every(0.01, function() while true do end end)`, { limits });
  expect([cutTicks(spinning, 5, 1), spinning.scheduler.size]).toEqual([1, 0]);
  const ticking = start(`scheduler.every(0.1, function() end)`, { limits });
  expect([cutTicks(ticking, 1, 3600), cutTicks(ticking, 5, 0.1), ticking.scheduler.size]).toEqual([1, 0, 1]);
});
