/** Small enough for V8 to keep the counters as small integers. */
const BATCH = 0x1000000;

interface Meter {
  steps: number;
  bytes: number;
  /** Whether the running state has limits, so that all work must be counted. */
  limited: boolean;
  settle: () => void;
}

/**
 * Metered code and library functions count work down here, and `settle` runs when a counter passes zero.
 * Under limits it keeps totals and throws an `Abort`.
 */
export const meter: Meter = { steps: BATCH, bytes: BATCH, limited: false, settle: refill };

function refill(): void {
  meter.steps = meter.bytes = BATCH;
}

/** Runs `body` on counters of its own, which start empty. Without `settle` it has no limits. */
export function withMeter<Outcome>(settle: (() => void) | undefined, body: () => Outcome): Outcome {
  const { steps, bytes, limited, settle: outer } = meter;
  meter.steps = meter.bytes = 0;
  meter.limited = settle !== undefined;
  meter.settle = settle ?? refill;
  try {
    return body();
  } finally {
    meter.steps = steps;
    meter.bytes = bytes;
    meter.limited = limited;
    meter.settle = outer;
  }
}

/** What an error that recorded a JavaScript stack is charged. */
export const STACK_STEPS = 500;

/** A step is about one loop iteration or call. */
export function spend(steps: number): void {
  if ((meter.steps -= steps) < 0) meter.settle();
}

/** Call it before allocating, so that a limit can refuse. */
export function allocate(bytes: number): void {
  if ((meter.bytes -= bytes) < 0) meter.settle();
}

/** Charges a string that was joined from others: V8 copies them when it is first read. */
export function chargeText(text: string): string {
  allocate(text.length);
  return text;
}

/** Charges a string that grew by `count` small pieces, each of which takes V8 32 bytes until it is read. */
export function chargePieces(count: number): void {
  if (count > 64) allocate(32 * count);
}

/** The limits read the clock more often once they have seen an allocation of more than this. */
const LONG_TEXT = 0x20000;

/** For a string whose pieces were charged one by one: the limits must know when a long one exists. */
export function chargeIfLong(text: string): string {
  return text.length > LONG_TEXT ? chargeText(text) : text;
}
