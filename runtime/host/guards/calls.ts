import { enter } from "../../core/calls/entry.js";
import { Abort } from "../../core/calls/errors.js";
import { meter } from "../../core/model/meter.js";
import type { State } from "../../core/model/state.js";

/**
 * Which work counts as one call under limits. The counting is in limits.ts. The border uses only the functions here,
 * so only `createState` bundles the classes.
 */

type LimitName = "steps" | "ms" | "memory";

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

type Runner = <Outcome>(body: () => Outcome) => Outcome;

/** The calls into a state with limits. */
export class LimitedCalls {
  running: Allowance | undefined = undefined;
  #latest: Allowance | undefined = undefined;

  constructor(
    private readonly state: State,
    private readonly open: () => Allowance,
    /** Gives the work that has waited for a call, if there is any. */
    private readonly takeOverdue: () => (() => void) | undefined,
  ) {}

  /** Runs `body` as a part of the running call, or else as a new one. */
  run<Outcome>(body: () => Outcome): Outcome {
    if (this.running) return this.running.run(body);
    const allowance = this.open();
    return this.#spend(allowance, () => {
      const outcome = allowance.run(body);
      this.finish();
      return outcome;
    });
  }

  share(): Runner {
    const allowance = this.running ?? this.open();
    return (body) => (this.running ? body() : this.#spend(allowance, body));
  }

  inLatest<Outcome>(body: () => Outcome): Outcome {
    return this.#latest && !this.running ? this.#spend(this.#latest, body) : body();
  }

  finish(): void {
    const work = this.takeOverdue();
    try {
      if (work) enter(this.state, work);
    } catch (caught) {
      if (!(caught instanceof LimitReached)) throw caught;
    }
  }

  #spend<Outcome>(allowance: Allowance, body: () => Outcome): Outcome {
    allowance.startClock();
    this.running = this.#latest = allowance;
    try {
      return body();
    } finally {
      this.running = undefined;
      allowance.stopClock();
    }
  }
}

/** The key of `state.slot`. It stays empty in a state without limits. */
export function limited(): { calls?: LimitedCalls } {
  return {};
}

/** For a call that goes on later: each stretch of it goes through the result, so that all draw on one allowance. */
export function sharedBudget(state: State): Runner {
  return state.slot(limited).calls?.share() ?? ((body) => body());
}

/** Runs `body` on what is left of the call that is under way or has just ended. */
export function inLatestCall<Outcome>(state: State, body: () => Outcome): Outcome {
  const { calls } = state.slot(limited);
  return calls ? calls.inLatest(body) : body();
}

/** Overdue work gets what the running call has left. The call has its result by then, and keeps it. */
export function finishCall(state: State): void {
  state.slot(limited).calls?.finish();
}

/** The limit that the running call into `state` has reached. */
export function reachedLimit(state: State): LimitReached | undefined {
  return state.slot(limited).calls?.running?.reached;
}

export function isLimitReached(abort: Abort): abort is LimitReached {
  return "limit" in abort;
}

let visits = 0;

/** For each use of a getter, an iterator or a view. It costs no step, but nothing says how long it takes. */
export function watchClock(): void {
  if (meter.limited && (visits = (visits + 1) & 15) === 0) meter.settle();
}
