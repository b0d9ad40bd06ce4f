/** Small enough for V8 to keep the counters as small integers. */
const BATCH = 0x1000000;

/**
 * Metered code and library functions count work down here, and `settle` runs when a counter passes zero.
 * Under limits the host replaces it with one that keeps totals and throws an `Abort`.
 */
export const meter: { steps: number; bytes: number; settle(): void } = {
  steps: BATCH,
  bytes: BATCH,
  settle(): void {
    meter.steps = meter.bytes = BATCH;
  },
};

/** A step is about one loop iteration or call. */
export function spend(steps: number): void {
  if ((meter.steps -= steps) < 0) meter.settle();
}

/** Call it before allocating, so that a limit can refuse. */
export function allocate(bytes: number): void {
  if ((meter.bytes -= bytes) < 0) meter.settle();
}
