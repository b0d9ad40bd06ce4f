import { enter } from "../../core/calls/entry.js";
import { Abort } from "../../core/calls/errors.js";
import { meter } from "../../core/model/meter.js";
import type { State } from "../../core/model/state.js";

/** Which work counts as one call under limits. The counting is in limits.ts, which only `createState` bundles. */

export type LimitName = "steps" | "ms" | "memory";

export class LimitReached extends Abort {
  /** What JavaScript is given for it. */
  declare exported?: Error;

  constructor(
    readonly limit: LimitName,
    amount: number,
  ) {
    super(
      `${{ steps: "step", ms: "time", memory: "memory" }[limit]} limit exceeded (limits.${limit} is ${amount})`,
    );
  }
}

/** What is left of the limits of one call from JavaScript. */
export interface Allowance {
  readonly reached: LimitReached | undefined;
  startClock(): void;
  stopClock(): void;
  run<Outcome>(body: () => Outcome): Outcome;
}

export interface Calls {
  /** Absent in a state without limits. */
  open?(): Allowance;
  running?: Allowance;
  latest?: Allowance;
  /** Gives the work that has waited for a call, if there is any. */
  takeOverdue?(): (() => void) | undefined;
}

/** The key of `state.slot`. */
export function calls(): Calls {
  return { running: undefined, latest: undefined };
}

/** For a call that goes on later: each stretch of it goes through the result, so that all draw on one allowance. */
export function sharedBudget(state: State): <Outcome>(body: () => Outcome) => Outcome {
  const own = state.slot(calls);
  const allowance = own.running ?? own.open?.();
  return (body) => (allowance && !own.running ? spending(own, allowance, body) : body());
}

/** Runs `body` on what is left of the call that is under way or has just ended. */
export function inLatestCall<Outcome>(state: State, body: () => Outcome): Outcome {
  const own = state.slot(calls);
  return own.latest && !own.running ? spending(own, own.latest, body) : body();
}

export function spending<Outcome>(own: Calls, allowance: Allowance, body: () => Outcome): Outcome {
  allowance.startClock();
  own.running = own.latest = allowance;
  try {
    return body();
  } finally {
    own.running = undefined;
    allowance.stopClock();
  }
}

/** Overdue work gets what the running call has left. The call has its result by then, and keeps it. */
export function finishCall(state: State): void {
  const work = state.slot(calls).takeOverdue?.();
  try {
    if (work) enter(state, work);
  } catch (caught) {
    if (!(caught instanceof LimitReached)) throw caught;
  }
}

/** The limit that the running call into `state` has reached. */
export function reachedLimit(state: State): LimitReached | undefined {
  return state.slot(calls).running?.reached;
}

let visits = 0;

/** For each use of a getter, an iterator or a view. It costs no step, but nothing says how long it takes. */
export function watchClock(): void {
  if (meter.limited && (visits = (visits + 1) & 15) === 0) meter.settle();
}
