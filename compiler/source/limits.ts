import { heapLimit } from "#platform";

/** A whole source is in memory as a tree, and then as a second one. These bounds let both fit in 4 GB. */
const MOST_TOKENS = 8_000_000;
const MOST_OPERATIONS = 3_000_000;
const ASSUMED_HEAP = 4e9;
/** For the young generation, and for the compiler itself. */
const RESERVED_HEAP = 1e8;

/** No source that is shorter can pass a limit, in any heap that Node itself starts in. */
export const SMALL_SOURCE = 50_000;

interface SizeLimits {
  /** A constant table counts as one. */
  tokens: number;
  /** See compiler/interface/weight.ts. */
  operations: number;
  /** What to add to a refusal. */
  hint: string;
}

/** A smaller heap has limits to match, so that the process is never aborted. */
export function sizeLimits(): SizeLimits {
  const heap = heapLimit();
  const share = Math.min(1, Math.max(heap - RESERVED_HEAP, 2e7) / ASSUMED_HEAP);
  const advice = "split it into modules, or read the data from a file at run time";
  const hint = `${advice}; the limit is lower than usual because the heap has only ${Math.round(heap / 2 ** 20)} MB: see Node's --max-old-space-size`;
  return {
    tokens: Math.floor(share * MOST_TOKENS),
    operations: Math.floor(share * MOST_OPERATIONS),
    hint: share < 1 ? hint : advice,
  };
}

export function tokenLimit(bytes: string): number {
  return bytes.length < SMALL_SOURCE ? Infinity : sizeLimits().tokens;
}

export function tooMany(limit: number, what: string): string {
  return `this source has more than the limit of ${limit} ${what}`;
}
