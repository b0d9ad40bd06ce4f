import { current } from "../../../core/model/current.js";
import { WANTS_ALL } from "../../../core/model/site-format.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import { newTable } from "../../../core/model/new-table.js";
import type { LuaFunction, Result, Value } from "../../../core/model/values.js";
import {
  cancel,
  changeState,
  guarded,
  requireThread,
  requireWaiter,
  runningThread,
  schedulerOf,
  wait,
} from "../../../scheduler/operations.js";
import { byWakeOrder } from "../../../scheduler/sleepers.js";
import type { Thread } from "../../../scheduler/thread.js";
import { method, withThis } from "../functions.js";
import { toKey } from "../keys.js";
import { machine } from "../machine.js";
import { FLOAT, INT, numberOf, singleOf, typeIdOf } from "../values.js";
import { fail, functionAt, intAt, requireCount } from "./parameters.js";

/** Calls `callee` as the body of a thread, in its plain and faster form unless it may have to be suspended. */
function threadEntry(callee: LuaFunction, self: Value, values: readonly Value[]): LuaFunction {
  return (site) => {
    // A host may load code that waits at any moment.
    const mayWait = machine().expectsWaiting || current.state.exportError !== undefined;
    return withThis(site, callee)(mayWait ? site & ~WANTS_ALL : NATIVE, self, ...values);
  };
}

/** The thread starts later in this round. Its `this` is also its owner. */
export function startThread(callee: LuaFunction, self: Value, values: readonly Value[]): Thread {
  return schedulerOf().create(threadEntry(callee, self, values), self);
}

/** `fork`: `body` takes the id of this thread, and copies of the locals that it uses. */
export function fork(_: Site, body: Value, ...locals: Value[]): Value {
  return startThread(body as LuaFunction, undefined, [threadId(), ...locals]).id;
}

function threadId(): number {
  return runningThread(schedulerOf())?.id ?? 0;
}

function sleep(site: Site, ...values: Value[]): Result {
  requireCount(site, values, 1);
  const scheduler = schedulerOf();
  const thread = requireWaiter(site, scheduler, "sleep");
  scheduler.sleep(thread, scheduler.time + Math.max(0, millisecondsOf(values[0]) || 0));
  return wait(site, scheduler, thread);
}

function millisecondsOf(seconds: Value): number {
  const type = typeIdOf(seconds);
  if (type === FLOAT) return Math.floor(Math.fround(singleOf(seconds) * 1000));
  return type === INT ? numberOf(seconds) * 1000 : 0;
}

function yieldTurn(site: Site): Result {
  const scheduler = schedulerOf();
  return wait(site, scheduler, requireWaiter(site, scheduler, "yield"));
}

function signalsOf(site: Site, thread: Thread, values: Value[]): Value[] {
  requireCount(site, values, 1);
  const signals = values.map(toKey);
  if (signals.includes(undefined)) fail(site, "cannot block on null");
  if (new Set([...signals, ...thread.fatal]).size < signals.length + thread.fatal.length) {
    fail(site, "block or endon already set for thread");
  }
  return signals;
}

function block(site: Site, ...values: Value[]): Result {
  const scheduler = schedulerOf();
  const thread = requireWaiter(site, scheduler, "block");
  scheduler.block(thread, signalsOf(site, thread, values), true);
  return wait(site, scheduler, thread);
}

function endon(site: Site, ...values: Value[]): undefined {
  const scheduler = schedulerOf();
  const thread = requireThread(site, scheduler, "endon");
  for (const each of signalsOf(site, thread, values)) scheduler.endOn(thread, each);
}

function signal(site: Site, ...values: Value[]): undefined {
  requireCount(site, values, 1);
  const scheduler = schedulerOf();
  const target = intAt(site, values[1] ?? 0, 1) || undefined;
  guarded(scheduler, () => scheduler.signal(toKey(values[0]), values[0], target));
}

function threadKill(site: Site, id: Value = 0): undefined {
  const scheduler = schedulerOf();
  cancel(scheduler, intAt(site, id, 0) || requireThread(site, scheduler, "exit").id);
}

function threadKillAll(site: Site, includesThis: Value = 0): undefined {
  const scheduler = schedulerOf();
  const spared = intAt(site, includesThis, 0) ? undefined : scheduler.running;
  guarded(scheduler, () => scheduler.byId.forEach((thread) => thread === spared || scheduler.kill(thread)));
}

/** The ready threads, the blocked and then the sleeping, each in the order in which they would run. */
function threadAllIds(): Value {
  const scheduler = schedulerOf();
  const threads: Thread[] = [];
  for (let thread = scheduler.ready.first; thread; thread = thread.next) threads.push(thread);
  const waiting = [...scheduler.byId.values()]
    .filter(({ status }) => status !== "ready")
    .toSorted(byWakeOrder);
  const ids: Value[] = [...threads, ...waiting].map(({ id }) => id);
  return ids.length > 0 ? newTable(ids) : newTable();
}

function threadTime(): number {
  const { time, running } = schedulerOf();
  return running ? (time - running.startTime) | 0 : 0;
}

function setState(thread: Thread, self: Value, state: LuaFunction, values: Value[]): undefined {
  const scheduler = schedulerOf();
  scheduler.own(thread, self);
  changeState(scheduler, thread, state, threadEntry(state, self, values), (exit) =>
    threadEntry(exit, self, []),
  );
}

function stateSet(site: Site, self: Value, state: Value, ...values: Value[]): undefined {
  setState(requireThread(site, schedulerOf(), "stateSet"), self, functionAt(site, state, 0), values);
}

function stateSetOnThread(site: Site, id: Value, state: Value, ...values: Value[]): undefined {
  const { byId, running } = schedulerOf();
  const [thread, callee] = [byId.get(intAt(site, id, 0)), functionAt(site, state, 1)];
  if (thread && thread === running) fail(site, "use stateSet on own thread");
  if (thread) setState(thread, thread.owner, callee, values);
}

function stateOf(site: Site, id: Value): Thread["state"] {
  const { byId, running } = schedulerOf();
  return (id === undefined ? running : byId.get(intAt(site, id, 0)))?.state;
}

function stateSetExitFunction(site: Site, exit: Value): undefined {
  const [state, callee] = [stateOf(site, undefined), functionAt(site, exit, 0)];
  if (state) state.exit = callee;
}

export function threadFunctions(): Record<string, LuaFunction> {
  return {
    thread: method(
      (site, self, entry, ...values) => startThread(functionAt(site, entry, 0), self, values).id,
    ),
    threadId,
    threadTime,
    threadAllIds,
    threadKill,
    threadKillAll,
    exit: (site) => threadKill(site),
    sysTime: () => schedulerOf().time | 0,
    sleep,
    yield: yieldTurn,
    block,
    endon,
    signal,
    stateSet: method(stateSet),
    stateSetOnThread,
    stateGet: (site, id) => stateOf(site, id)?.current,
    stateGetLast: (site, id) => stateOf(site, id)?.last,
    stateSetExitFunction,
  };
}
