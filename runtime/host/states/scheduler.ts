// oxlint-disable no-explicit-any
import type { State } from "../../core/model/state.js";
import { normalizeKey } from "../../core/tables/table.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { cancel, cancelOwned, schedule, schedulerOf } from "../../scheduler/operations.js";
import { reportError } from "../../scheduler/report.js";
import { toLua } from "../border/convert.js";
import { toLuaError } from "../border/errors.js";
import type { LuaError } from "../border/lua-error.js";
import { guarded as inState, importArguments, isMethod } from "../border/script-functions.js";

type Callback = (...values: any[]) => unknown;

/** The threads and scheduled calls of one state. Times are in seconds of simulated time. */
export interface Scheduler {
  /** Moves time on by `seconds * scale`, and gives a turn to each thread that is then ready. */
  advance(seconds: number): void;
  /** While it is set, `advance` does nothing. */
  paused: boolean;
  /** How fast simulated time passes. The default is 1. */
  scale: number;
  readonly time: number;
  /** How many threads and scheduled calls there are. */
  readonly size: number;
  /** Takes the error that ends a thread. Without it, errors go to the standard error. */
  onError: ((error: LuaError, id: number) => void) | undefined;
  /** Runs a function as a thread until it first waits, and gives its id. */
  spawn(callback: Callback, ...values: unknown[]): number;
  /** Wakes the threads that are blocked on `value`, or only the one with this id, at the next `advance`. */
  signal(value: unknown, id?: number): void;
  after(seconds: number, callback: Callback, owner?: unknown): number;
  every(seconds: number, callback: Callback, owner?: unknown): number;
  /** Ends a thread or a scheduled call, and says whether there was one. */
  cancel(id: number): boolean;
  /** Ends all that belongs to `owner`, and gives their number. */
  cancelAll(owner: unknown): number;
}

function checkAmount(name: string, amount: number): number {
  if (typeof amount === "number" && amount >= 0 && amount < Infinity) return amount;
  throw new RangeError(`${name} must be a finite number that is not negative, but is ${String(amount)}`);
}

/** @internal The key of `state.slot`. */
export function schedulerFacade(state: State): Scheduler {
  const core = schedulerOf(state);
  const keyOf = (value: unknown): Value => normalizeKey(toLua(state, value));
  let scale = 1;

  function entryOf(callback: Callback, values: unknown[]): LuaFunction {
    const callee = toLua(state, callback);
    if (typeof callee !== "function") throw new TypeError("The scheduler can only call a function");
    const inputs = importArguments(state, isMethod(callee), undefined, values);
    return (site) => callee(site, ...inputs);
  }

  function timer(repeats: boolean): Scheduler["after"] {
    return (seconds, callback, owner) => {
      const [delay, entry] = [checkAmount("The time", seconds) * 1000, entryOf(callback, [])];
      return inState(state, () => schedule(core, delay, repeats, entry, keyOf(owner)).id);
    };
  }

  const facade: Scheduler = {
    advance(seconds) {
      const milliseconds = checkAmount("The time", seconds) * 1000 * scale;
      if (core.running) throw new Error("The scheduler cannot be advanced from one of its own threads");
      if (!facade.paused) inState(state, () => core.advance(milliseconds));
    },
    paused: false,
    get scale() {
      return scale;
    },
    set scale(factor) {
      scale = checkAmount("The scale", factor);
    },
    get time() {
      return core.time / 1000;
    },
    get size() {
      return core.byId.size;
    },
    onError: undefined,
    spawn(callback, ...values) {
      const entry = entryOf(callback, values);
      return inState(state, () => {
        const thread = core.create(entry);
        core.runAtOnce(thread);
        return thread.id;
      });
    },
    signal: (value, id) => inState(state, () => core.signal(keyOf(value), toLua(state, value), id)),
    after: timer(false),
    every: timer(true),
    cancel: (id) => inState(state, () => cancel(core, id)),
    cancelAll: (owner) => inState(state, () => cancelOwned(core, keyOf(owner))),
  };
  core.onError = (caught, thread) => {
    if (facade.onError) facade.onError(toLuaError(state, caught) as LuaError, thread.id);
    else reportError(caught, thread);
  };
  return facade;
}
