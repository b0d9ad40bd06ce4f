import { allocate } from "../core/model/meter.js";
import { NO_VALUES } from "../core/calls/results.js";
import type { LuaFunction, Value } from "../core/model/values.js";
import { Groups } from "./groups.js";
import { ReadyList } from "./ready-list.js";
import { byWakeOrder, Sleepers } from "./sleepers.js";
import { Thread, type ThreadStatus } from "./thread.js";

const THREAD_BYTES = 512;
const SIGNAL_BYTES = 128;
/** Sixty steps of 1/60 s add up to a hair under a second. */
const ROUNDING = 1e-6;

/** Which threads exist and what each is waiting for. It runs none of them. Times are in milliseconds. */
export class Roster {
  time = 0;
  round = 0;
  readonly byId = new Map<number, Thread>();
  readonly ready = new ReadyList();
  readonly sleepers = new Sleepers();
  /** The repeated calls. Each call gets its thread only at its turn, because a long round may owe millions. */
  readonly timers = new Sleepers();
  readonly signalled = new Set<Thread>();
  readonly owned = new Groups();
  readonly listeners = new Groups();
  /** Whether a round is under way, in which new threads get a turn. */
  inRound = false;
  private lastId = 0;
  private lastRank = 0;

  /** A ready thread that has not started. */
  create(entry: LuaFunction, owner?: Value): Thread {
    allocate(THREAD_BYTES);
    const thread = new Thread(++this.lastId, entry, this.time);
    this.byId.set(thread.id, thread);
    this.append(thread);
    if (this.inRound) this.ready.cursor ??= thread;
    this.own(thread, owner);
    return thread;
  }

  own(thread: Thread, owner: Value): void {
    if (thread.owner !== undefined) this.owned.delete(thread.owner, thread);
    thread.owner = owner;
    if (owner !== undefined) this.owned.add(owner, thread);
  }

  makeReady(thread: Thread): void {
    if (thread.status === "ready") return;
    this.change(thread, "ready");
    this.append(thread);
  }

  private append(thread: Thread): void {
    thread.readiedIn = this.round;
    thread.wasDue = false;
    this.ready.append(thread);
  }

  sleep(thread: Thread, wakeTime: number): void {
    this.change(thread, "sleeping");
    thread.wakeTime = wakeTime;
    thread.rank = ++this.lastRank;
    this.heapOf(thread).add(thread);
  }

  /** Of the threads signalled in one round, the first to block wakes first, or with `jumpsQueue`, the last. */
  block(thread: Thread, signals: readonly Value[], jumpsQueue: boolean): void {
    allocate(signals.length * SIGNAL_BYTES);
    this.change(thread, "blocked");
    thread.awaited = signals;
    thread.wakeTime = 0;
    thread.rank = ++this.lastRank * (jumpsQueue ? -1 : 1);
    for (const signal of signals) this.listeners.add(signal, thread);
  }

  endOn(thread: Thread, signal: Value): void {
    allocate(SIGNAL_BYTES);
    thread.fatal = [...thread.fatal, signal];
    this.listeners.add(signal, thread);
  }

  forgetEndSignals(thread: Thread): void {
    for (const signal of thread.fatal) this.listeners.delete(signal, thread);
    thread.fatal = NO_VALUES;
  }

  /** The thread wakes in the next round, and its `block` returns `result`. */
  notify(thread: Thread, result: Value): void {
    this.change(thread, "signalled");
    thread.input = result;
    this.signalled.add(thread);
  }

  remove(thread: Thread): void {
    this.change(thread, "dead");
    this.forgetEndSignals(thread);
    this.own(thread, undefined);
    this.byId.delete(thread.id);
  }

  /** Readies the sleepers that are due, earliest first, and then the signalled threads. */
  wake(): void {
    for (let thread; (thread = this.sleepers.earliest) && thread.wakeTime <= this.time + ROUNDING;) {
      this.makeReady(thread);
      thread.wasDue = true;
    }
    if (this.signalled.size === 0) return;
    for (const thread of [...this.signalled].toSorted(byWakeOrder)) this.makeReady(thread);
  }

  /** The time until a round would have something to run, if there ever will be one. */
  idleTime(): number | undefined {
    if (this.ready.first || this.signalled.size > 0) return 0;
    const wakeTime = Math.min(
      this.sleepers.earliest?.wakeTime ?? Infinity,
      this.timers.earliest?.wakeTime ?? Infinity,
    );
    return wakeTime === Infinity ? undefined : wakeTime - this.time;
  }

  /** The repeated call that is due before the next ready thread's turn, if one is. */
  dueTimer(): Thread | undefined {
    const timer = this.timers.earliest;
    if (timer === undefined || timer.wakeTime > this.time + ROUNDING) return undefined;
    const next = this.ready.cursor;
    const isLater = next && (next.readiedIn < this.round || (next.wasDue && byWakeOrder(next, timer) < 0));
    return isLater ? undefined : timer;
  }

  private heapOf(thread: Thread): Sleepers {
    return thread.repeat ? this.timers : this.sleepers;
  }

  private change(thread: Thread, status: ThreadStatus): void {
    if (thread.status === "ready") this.ready.remove(thread);
    else if (thread.status === "sleeping") this.heapOf(thread).remove(thread);
    else if (thread.status === "signalled") this.signalled.delete(thread);
    else {
      for (const signal of thread.awaited) this.listeners.delete(signal, thread);
      thread.awaited = NO_VALUES;
    }
    thread.status = status;
  }
}
