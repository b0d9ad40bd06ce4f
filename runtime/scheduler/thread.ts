import { Coroutine } from "../core/model/coroutine.js";
import { Abort } from "../core/calls/errors.js";
import { NO_VALUES } from "../core/calls/results.js";
import type { LuaFunction, Value } from "../core/model/values.js";

export type ThreadStatus = "ready" | "sleeping" | "blocked" | "signalled" | "dead";

/** What a thread remembers once it has been given a state. */
interface ThreadState {
  current: LuaFunction;
  last: LuaFunction | undefined;
  exit: LuaFunction | undefined;
}

/** Thrown to empty the stack of a thread that is killed or given a new state. A new Error would capture a stack. */
export const UNWIND: Abort = /* @__PURE__ */ new Abort("The running thread has ended or changed its state");

export class Thread {
  status: ThreadStatus = "ready";
  coroutine: Coroutine;
  /** What it will be resumed with. */
  input: unknown = NO_VALUES;
  owner: Value = undefined;
  state: ThreadState | undefined = undefined;
  /** Of a repeated call: each time it is due, another thread makes the call. */
  repeat: { interval: number; entry: LuaFunction; calledIn: number } | undefined = undefined;

  /** Its neighbours while it is ready. */
  previous: Thread | undefined = undefined;
  next: Thread | undefined = undefined;
  /** The round in which it last became ready, and whether that was because its sleep had ended. */
  readiedIn = -1;
  wasDue = false;
  /** A round in which it has already run out of turn. */
  restsIn = -1;
  wakeTime = 0;
  /** Breaks ties between threads that wake together: the lower goes first. */
  rank = 0;
  heapIndex = -1;
  /** The signals that wake it, and those that kill it. */
  awaited: readonly Value[] = NO_VALUES;
  fatal: readonly Value[] = NO_VALUES;

  constructor(
    readonly id: number,
    entry: LuaFunction,
    public startTime: number,
  ) {
    this.coroutine = rootCoroutine(entry);
  }
}

export function rootCoroutine(entry: LuaFunction): Coroutine {
  const coroutine = new Coroutine(entry);
  coroutine.isRoot = true;
  return coroutine;
}
