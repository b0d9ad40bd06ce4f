import { withLongStack } from "../../core/calls/errors.js";
import { meter, withMeter } from "../../core/model/meter.js";
import type { State } from "../../core/model/state.js";
import { collector } from "../../lib/garbage/collector.js";
import { type Allowance, limited, LimitedCalls, LimitReached } from "./calls.js";

/** Bounds on each call from JavaScript into a state, with all that it calls in turn. */
export interface Limits {
  /** Loop turns and calls, and work of the same size in library functions. */
  steps?: number;
  /** Milliseconds of running, in host functions too. Time spent awaiting does not count. */
  ms?: number;
  /** Bytes allocated, approximately. Garbage counts. */
  memory?: number;
}

const STACK_FRAMES = 50;
/** How much work is granted between two looks at the clock. */
const STEP_BATCH = 2048;
const BYTE_BATCH = 0x20000;
/** Filling memory is work, so a limit on steps alone bounds it too. */
const BYTES_PER_STEP = 32;

class Budget implements Allowance {
  #steps: number;
  #bytes: number;
  #ms: number;
  #deadline = 0;
  #grantedBytes = 0;
  /** In Node the global is a getter, and a slow one. */
  readonly #clock = performance;
  reached: LimitReached | undefined = undefined;

  constructor(private readonly limiter: Limiter) {
    const limits = limiter.limits;
    this.#steps = limits.steps ?? Infinity;
    this.#bytes = limits.memory ?? Infinity;
    this.#ms = limits.ms ?? Infinity;
  }

  startClock(): void {
    this.#deadline = this.#ms === Infinity ? Infinity : this.#clock.now() + this.#ms;
  }

  stopClock(): void {
    if (this.#ms !== Infinity) this.#ms = this.#deadline - this.#clock.now();
  }

  run<Outcome>(body: () => Outcome): Outcome {
    if (meter.settle === this.#settle) return body();
    const outerGrant = this.#grantedBytes;
    return withMeter(this.#settle, () => {
      this.#grantedBytes = 0;
      this.#grant();
      try {
        const outcome = body();
        // A host function may have swallowed it.
        if (this.reached) throw this.reached;
        return outcome;
      } finally {
        this.#collect();
        this.#grantedBytes = outerGrant;
      }
    });
  }

  /** Once a limit is reached, every further step throws again. */
  readonly #settle = (): void => {
    // After a host function, the counters are still good, and only the clock may have run out.
    if (meter.steps > 0 && meter.bytes > 0 && !this.reached && !this.#isLate()) return;
    const overdraft = -meter.bytes;
    this.#collect();
    const limit = this.#exceeded();
    if (limit)
      this.reached ??= withLongStack(
        STACK_FRAMES,
        () => new LimitReached(limit, this.limiter.limits[limit]!),
      );
    if (this.reached) throw this.reached;
    this.limiter.largest = Math.max(this.limiter.largest, overdraft);
    this.#grant();
  };

  #exceeded(): keyof Limits | undefined {
    if (this.#bytes < 0) return "memory";
    if (this.#steps < 0) return "steps";
    return this.#isLate() ? "ms" : undefined;
  }

  #isLate(): boolean {
    return this.#deadline !== Infinity && this.#clock.now() > this.#deadline;
  }

  #grant(): void {
    if (this.reached) return;
    // One step may compare or hash a whole string, so the clock is read more often once a long one exists.
    const batch = this.#ms === Infinity ? STEP_BATCH : (STEP_BATCH * BYTE_BATCH) / this.limiter.largest;
    this.#steps -= meter.steps = Math.min(this.#steps, batch) | 0;
    this.#bytes -= meter.bytes = this.#grantedBytes = Math.min(this.#bytes, BYTE_BATCH) | 0;
  }

  #collect(): void {
    this.#steps += meter.steps - (this.#grantedBytes - meter.bytes) / BYTES_PER_STEP;
    this.#bytes += meter.bytes;
    meter.steps = meter.bytes = this.#grantedBytes = 0;
  }
}

interface Limiter {
  readonly limits: Limits;
  /** About the size of the state's largest allocation. */
  largest: number;
}

export function applyLimits(state: State, limits: Limits): void {
  const limiter: Limiter = { limits: { ...limits }, largest: BYTE_BATCH };
  const settings = state.slot(collector);
  const calls = new LimitedCalls(
    state,
    () => new Budget(limiter),
    () => settings.takeOverdue?.(),
  );
  state.slot(limited).calls = calls;
  state.limiter = (body) => calls.run(body);
}
