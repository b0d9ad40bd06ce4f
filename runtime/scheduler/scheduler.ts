import { closeAfterError } from "../core/calls/closing.js";
import { Coroutine } from "../core/model/coroutine.js";
import { Abort, raise } from "../core/calls/errors.js";
import { firstValue, NO_VALUES } from "../core/calls/results.js";
import { resume } from "../core/calls/resume.js";
import { spend, STACK_STEPS } from "../core/model/meter.js";
import { NATIVE } from "../core/model/sites.js";
import { type Resumable, start } from "../core/model/suspension.js";
import type { Value, Values } from "../core/model/values.js";
import { Roster } from "./roster.js";
import { type Thread, UNWIND } from "./thread.js";

/** When the scheduler drives itself, a round lasts this many milliseconds, or until a thread is due. */
const SHORTEST_ROUND = 1;

type ErrorHandler = (caught: unknown, thread: Pick<Thread, "id">) => void;

/** Runs the threads of one state. Its methods are called from inside that state. */
export class Scheduler extends Roster {
  running: Thread | undefined = undefined;
  /**
   * Set where no host advances time, as in `moonlift run`. The main script is then the `foreground` thread:
   * it waits by running the others from its own stack, so it never needs the slower, suspendable bodies.
   */
  drivesItself = false;
  foreground: Thread | undefined = undefined;
  onError: ErrorHandler;
  /** Set by a debugger: no thread gets a turn, and time stands still. */
  isHalted = false;
  /** How many threads have ended in an error. */
  failures = 0;
  /** The latest round that a limit cut short, and its time. */
  private cutRound = -1;
  private cutTime = -1;

  constructor(onError: ErrorHandler) {
    super();
    this.onError = onError;
  }

  /** Moves time on, and gives a turn to each thread that is then ready. */
  advance(milliseconds: number): void {
    if (this.isHalted) return;
    this.beginRound(milliseconds);
    try {
      this.finishRound();
    } catch (caught) {
      this.cutRound = this.round;
      this.cutTime = this.time;
      throw caught;
    } finally {
      this.inRound = false;
    }
  }

  /** Advances until nothing can wake, or until it is the turn of `waiter`. */
  drive(waiter?: Thread): void {
    while (!this.finishRound(waiter)) {
      const idleTime = this.idleTime();
      if (idleTime === undefined) return;
      this.beginRound(Math.max(idleTime, SHORTEST_ROUND));
    }
  }

  /** Runs a new thread out of turn. That is its turn for this round. */
  runAtOnce(thread: Thread): void {
    thread.restsIn = this.round;
    this.run(thread);
  }

  private beginRound(milliseconds: number): void {
    this.inRound = false;
    this.round++;
    this.time += milliseconds;
    this.wake();
    this.ready.cursor = this.ready.first;
    this.inRound = true;
  }

  /** Whether it stopped at the turn of `waiter`. */
  finishRound(waiter?: Thread): boolean {
    for (;;) {
      for (let timer; (timer = !this.isHalted && this.dueTimer());) this.repeat(timer);
      const thread = this.isHalted ? undefined : this.ready.takeTurn();
      if (thread === undefined) return false;
      if (thread.restsIn === this.round) continue;
      if (thread === waiter) return true;
      // A thread whose turn comes while it is running further up the stack just misses it.
      if (thread.coroutine.status === "suspended" && thread !== this.foreground) this.run(thread);
    }
  }

  /** Makes one call of `timer`, in a thread of its own. */
  private repeat(timer: Thread): void {
    const repeat = timer.repeat!;
    const { interval, entry, calledIn } = repeat;
    // What a round that was cut short still owed would cut the next one short too.
    const dropped = Math.max(Math.floor((this.cutTime - timer.wakeTime) / interval), 0);
    this.sleep(timer, timer.wakeTime + (dropped + 1) * interval);
    repeat.calledIn = this.round;
    try {
      this.runAtOnce(this.create(entry, timer.owner));
    } catch (caught) {
      // One long round is the host's doing, and no reason to end a timer that was only catching up.
      const offends = calledIn < this.round || this.cutRound === this.round - 1;
      if (caught instanceof Abort && offends) this.kill(timer);
      throw caught;
    }
  }

  /** Runs a ready thread until it waits or ends. Gives its result if it ended. */
  run(thread: Thread, onError = this.onError): Value {
    const outer = this.running;
    this.running = thread;
    try {
      return this.runStates(thread);
    } catch (caught) {
      this.kill(thread);
      if (caught instanceof Abort) throw caught;
      this.failures++;
      spend(STACK_STEPS);
      return void onError(caught, thread);
    } finally {
      this.running = outer;
    }
  }

  private runStates(thread: Thread): Value {
    for (;;) {
      const { coroutine, input } = thread;
      thread.input = NO_VALUES;
      try {
        const result = resume(NATIVE, coroutine, input);
        if (coroutine.status !== "dead") return undefined;
        this.kill(thread);
        return firstValue(result as Value | Values);
      } catch (caught) {
        if (caught !== UNWIND) throw caught;
        this.close(thread, coroutine);
        if (thread.status === "dead") return undefined;
      }
    }
  }

  /** A thread that is running is stopped by `guarded`. */
  kill(thread: Thread): void {
    if (thread.status !== "dead") this.remove(thread);
    this.close(thread, thread.coroutine);
  }

  /** Closes the to-be-closed variables of a coroutine that will not go on. */
  close(thread: Thread, { closing, status }: Coroutine): void {
    if (!closing?.length || status === "running" || status === "normal") return;
    const closer = new Coroutine(() => start(NATIVE, closeAll()));
    closer.closing = closing;
    try {
      resume(NATIVE, closer, NO_VALUES);
    } catch (caught) {
      if (caught instanceof Abort) throw caught;
      this.onError(caught, thread);
    }
  }

  signal(signal: Value, result: Value, target?: number): void {
    const listeners = target === undefined ? this.listeners.of(signal) : [this.byId.get(target)];
    for (const thread of listeners) {
      if (thread) spend((thread.fatal.length + thread.awaited.length) >> 3);
      if (thread?.fatal.includes(signal)) this.kill(thread);
      else if (thread?.awaited.includes(signal)) this.notify(thread, result);
    }
  }
}

function* closeAll(): Resumable {
  const failure = yield* closeAfterError(NATIVE, 0, undefined);
  return failure && raise(failure.value);
}
