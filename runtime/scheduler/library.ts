import {
  argumentError,
  checkDouble,
  checkFunction,
  checkIndex,
  libraryError,
} from "../core/operations/arguments.js";
import { spend } from "../core/model/meter.js";
import { float } from "../core/numbers/numbers.js";
import { noResults, results } from "../core/calls/results.js";
import type { Site } from "../core/model/sites.js";
import type { Library } from "../core/model/state.js";
import { normalizeKey, recordOf } from "../core/tables/table.js";
import type { LuaFunction, Result, Table, Value } from "../core/model/values.js";
import { modules } from "../lib/package/require.js";
import {
  cancel,
  cancelOwned,
  changeState,
  guarded,
  requireThread,
  requireWaiter,
  runningThread,
  schedule,
  schedulerOf,
  wait,
} from "./operations.js";
import type { Thread } from "./thread.js";

function checkMilliseconds(site: Site, seconds: Value, name: string): number {
  const value = checkDouble(site, seconds, 1, name);
  return value === value ? Math.max(value, 0) * 1000 : argumentError(site, 1, name, "time is NaN");
}

function checkSignals(site: Site, values: Value[], name: string): Value[] {
  const missing = values.length === 0 ? 0 : values.indexOf(undefined);
  if (missing >= 0) argumentError(site, missing + 1, name, "a signal is any value but nil");
  return values.map(normalizeKey);
}

/** The thread with this id, or without an id, the running one. */
function threadAt(site: Site, id: Value, position: number, name: string): Thread | undefined {
  const scheduler = schedulerOf();
  return id === undefined
    ? requireThread(site, scheduler, name)
    : scheduler.byId.get(checkIndex(site, id, position, name));
}

function spawn(site: Site, entry: Value, ...values: Value[]): Result {
  const callee = checkFunction(site, entry, 1, "spawn");
  const scheduler = schedulerOf();
  const thread = scheduler.create((inner) => callee(inner, ...values));
  guarded(scheduler, () => scheduler.runAtOnce(thread));
  return thread.id;
}

function sleep(site: Site, seconds: Value, name = "sleep"): Result {
  const scheduler = schedulerOf();
  const wakeTime = scheduler.time + checkMilliseconds(site, seconds, name);
  const thread = requireWaiter(site, scheduler, name);
  scheduler.sleep(thread, wakeTime);
  return wait(site, scheduler, thread);
}

function block(site: Site, ...values: Value[]): Result {
  const scheduler = schedulerOf();
  const signals = checkSignals(site, values, "block");
  const thread = requireWaiter(site, scheduler, "block");
  scheduler.block(thread, signals, false);
  return wait(site, scheduler, thread);
}

function signal(site: Site, value: Value, id: Value): Result {
  const scheduler = schedulerOf();
  const [key] = checkSignals(site, [value], "signal");
  const target = id === undefined ? undefined : checkIndex(site, id, 2, "signal");
  guarded(scheduler, () => scheduler.signal(key, value, target));
  return noResults(site);
}

function endon(site: Site, ...values: Value[]): Result {
  const scheduler = schedulerOf();
  const thread = requireThread(site, scheduler, "endon");
  for (const key of checkSignals(site, values, "endon")) {
    spend(1 + (thread.fatal.length >> 3));
    if (!thread.fatal.includes(key)) scheduler.endOn(thread, key);
  }
  return noResults(site);
}

function kill(site: Site, id: Value): Result {
  const thread = threadAt(site, id, 1, "kill");
  return thread !== undefined && cancel(schedulerOf(), thread.id);
}

function timer(name: "after" | "every"): LuaFunction {
  return (site, seconds, entry, owner) => {
    const delay = checkMilliseconds(site, seconds, name);
    const callee = checkFunction(site, entry, 2, name);
    return schedule(schedulerOf(), delay, name === "every", callee, normalizeKey(owner)).id;
  };
}

function own(site: Site, owner: Value, id: Value): Result {
  const thread = threadAt(site, id, 2, "own");
  if (thread) schedulerOf().own(thread, normalizeKey(owner));
  return noResults(site);
}

function setstate(site: Site, ...values: Value[]): Result {
  const scheduler = schedulerOf();
  const id = typeof values[0] === "number" ? values.shift() : undefined;
  const state = checkFunction(site, values.shift(), id === undefined ? 1 : 2, "setstate");
  const thread = threadAt(site, id, 1, "setstate");
  if (thread && thread === scheduler.foreground && thread.coroutine.entry) {
    libraryError(site, "the main script cannot change state: spawn a thread");
  }
  const entry: LuaFunction = (inner) => state(inner, ...values);
  if (thread) changeState(scheduler, thread, state, entry, (exit) => exit);
  return thread !== undefined;
}

function getstate(site: Site, id: Value): Result {
  const state = threadAt(site, id, 1, "getstate")?.state;
  return results(site, [state?.current, state?.last]);
}

function onexit(site: Site, exit: Value): Result {
  const { state } = requireThread(site, schedulerOf(), "onexit");
  if (!state) libraryError(site, "'onexit' needs a state: enter one with 'setstate'");
  state.exit = exit === undefined ? undefined : checkFunction(site, exit, 1, "onexit");
  return noResults(site);
}

function createModule(): Table {
  return recordOf({
    spawn,
    sleep: (site, seconds) => sleep(site, seconds),
    yield: (site) => sleep(site, 0, "yield"),
    block,
    signal,
    endon,
    kill,
    after: timer("after"),
    every: timer("every"),
    cancel: (site, id) => id !== undefined && kill(site, id),
    cancelall: (_, owner) => cancelOwned(schedulerOf(), normalizeKey(owner)),
    own,
    setstate,
    getstate,
    onexit,
    time: () => float(schedulerOf().time / 1000),
    running: () => runningThread(schedulerOf())?.id,
    alive: (_, id) => schedulerOf().byId.has(id as number),
  });
}

/** Lua's `require "scheduler"`. A program's own module of that name comes first. */
export const schedulerLibrary: Library = {
  open: (state) => void state.slot(modules).fallbacks.set("scheduler", createModule),
};
