import { collectNow, heapBytes } from "#platform";
import { current } from "../../core/model/current.js";

/** What a state knows of garbage collection. The collector itself is the JavaScript engine's. */
export interface Collector {
  /** Whether a script could tell that a collection has happened. Until then, none is forced. */
  isObserved: boolean;
  isRunning: boolean;
  mode: string;
  setpause: number;
  setstepmul: number;
  /** What to do after a collection: run finalizers, close files. */
  sweepers: (() => void)[];
  /** In a state with limits: gives what runs the finalizers that fell due between calls, if any did. */
  takeOverdue?(): (() => void) | undefined;
}

/** The key of `state.slot`. */
export function collector(): Collector {
  return {
    isObserved: false,
    isRunning: true,
    mode: "generational",
    setpause: 200,
    setstepmul: 100,
    sweepers: [],
  };
}

/** A collection stalls the whole process, and no limit could stop it. */
export function mayCollect(): boolean {
  return !current.state?.limiter && !current.state?.sandboxed;
}

const FEWEST_WORTH_COLLECTING = 32768;
/** A collection takes time by the size of the heap, and each waiting object pays for this much of it. */
const HEAP_BYTES_PER_OBJECT = 2048;

/**
 * Before a sweep over `count` weakly held objects. Only a full collection clears a WeakRef, and the engine
 * starts those ever more seldom as the records of dead objects swell the heap.
 */
export function collectBeforeSweep(count: number): void {
  if (count >= FEWEST_WORTH_COLLECTING && count * HEAP_BYTES_PER_OBJECT > heapBytes() && mayCollect())
    collectNow();
}
