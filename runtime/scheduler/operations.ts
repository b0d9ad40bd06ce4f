/** What a script can do to threads, in any language. */
import { whenIdle } from "#platform";
import { libraryError } from "../core/operations/arguments.js";
import { current } from "../core/model/current.js";
import { enter } from "../core/calls/entry.js";
import { forward, NO_VALUES } from "../core/calls/results.js";
import { canInterrupt, interrupt } from "../core/calls/resume.js";
import type { Site } from "../core/model/sites.js";
import type { State } from "../core/model/state.js";
import type { LuaFunction, Result, Value, Values } from "../core/model/values.js";
import { closers } from "../lib/close-state.js";
import { reportError } from "./report.js";
import { Scheduler } from "./scheduler.js";
import { rootCoroutine, type Thread, UNWIND } from "./thread.js";

/** A built program that no JavaScript has looked at has no host to advance time, so its threads run at the end. */
function createScheduler(state: State): Scheduler {
  const scheduler = new Scheduler(reportError);
  const endProcess = state.slot(closers).process;
  if (endProcess) {
    whenIdle(() => {
      if (state.exportError) return;
      enter(state, () => scheduler.drive());
      if (scheduler.failures > 0) endProcess(1);
    });
  }
  return scheduler;
}

export function schedulerOf(state: State = current.state): Scheduler {
  return state.slot(createScheduler);
}

/** The running thread. Where the scheduler drives itself, the main script becomes one when it first asks. */
export function runningThread(scheduler: Scheduler): Thread | undefined {
  if (scheduler.running || !scheduler.drivesItself || scheduler.foreground) return scheduler.running;
  const thread = scheduler.create(() => undefined);
  thread.restsIn = scheduler.round;
  return (scheduler.running = scheduler.foreground = thread);
}

export function requireThread(site: Site, scheduler: Scheduler, name: string): Thread {
  return (
    runningThread(scheduler) ??
    libraryError(site, `'${name}' needs a thread: let the scheduler start this code`)
  );
}

/** The running thread, which is about to wait. */
export function requireWaiter(site: Site, scheduler: Scheduler, name: string): Thread {
  const thread = requireThread(site, scheduler, name);
  if (thread.status === "dead") throw UNWIND;
  if (thread === scheduler.foreground || (canInterrupt(site) && current.root === thread.coroutine))
    return thread;
  libraryError(site, `'${name}' cannot wait inside an operator or a call from the host`);
}

/** Gives up the turn. The roster says until when. */
export function wait(site: Site, scheduler: Scheduler, thread: Thread): Result {
  if (thread !== scheduler.foreground) return interrupt(site, undefined);
  const { coroutine } = thread;
  scheduler.drive(thread);
  if (thread.status !== "ready") scheduler.kill(thread);
  if (thread.status === "dead" || thread.coroutine !== coroutine) throw UNWIND;
  const { input } = thread;
  thread.input = NO_VALUES;
  return forward(site, input as Value | Values);
}

/** Does something that may kill the running thread or change its state, and stops the thread if it has. */
export function guarded<Outcome>(scheduler: Scheduler, action: () => Outcome): Outcome {
  const thread = scheduler.running;
  const coroutine = thread?.coroutine;
  const outcome = action();
  if (thread && (thread.status === "dead" || thread.coroutine !== coroutine)) throw UNWIND;
  return outcome;
}

/** Calls `state` through `entry`, in place of all that `thread` was doing. `leave` wraps an exit function. */
export function changeState(
  scheduler: Scheduler,
  thread: Thread,
  state: LuaFunction,
  entry: LuaFunction,
  leave: (exit: LuaFunction) => LuaFunction,
): void {
  guarded(scheduler, () => {
    const old = thread.state;
    const exit = old?.exit;
    if (exit) {
      old.exit = undefined;
      scheduler.run(scheduler.create(leave(exit), thread.owner));
    }
    if (thread.status === "dead") return;
    const abandoned = thread.coroutine;
    thread.state = { current: state, last: old?.current, exit: undefined };
    thread.coroutine = rootCoroutine(entry);
    thread.input = NO_VALUES;
    thread.startTime = scheduler.time;
    scheduler.makeReady(thread);
    thread.repeat = undefined;
    scheduler.forgetEndSignals(thread);
    scheduler.close(thread, abandoned);
  });
}

/** A repeated call catches up after a long step, so its interval needs a floor. */
const SHORTEST_INTERVAL = 1;

export function schedule(
  scheduler: Scheduler,
  milliseconds: number,
  repeats: boolean,
  entry: LuaFunction,
  owner: Value,
): Thread {
  const timer = scheduler.create(entry, owner);
  const interval = Math.max(milliseconds, repeats ? SHORTEST_INTERVAL : 0);
  if (repeats) timer.repeat = { interval, entry, calledIn: -1 };
  scheduler.sleep(timer, scheduler.time + interval);
  return timer;
}

/** Whether there was such a thread or call. */
export function cancel(scheduler: Scheduler, id: number): boolean {
  const thread = scheduler.byId.get(id);
  if (thread) guarded(scheduler, () => scheduler.kill(thread));
  return thread !== undefined;
}

/** How many threads and calls `owner` had. */
export function cancelOwned(scheduler: Scheduler, owner: Value): number {
  const threads = scheduler.owned.of(owner);
  guarded(scheduler, () => threads.forEach((thread) => scheduler.kill(thread)));
  return threads.length;
}
