import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { createContext, runInContext, runInNewContext, type Context } from "node:vm";

let ownQueue: Context | undefined;
let collector: (() => void) | undefined;

/**
 * V8 keeps the target of every WeakRef that was made or read until a microtask queue has been drained, which
 * a running script never lets happen. Draining the empty queue of another context counts too.
 */
export function releaseWeakTargets(): void {
  runInContext("", (ownQueue ??= createContext({}, { microtaskMode: "afterEvaluate" })));
}

export function collectNow(): void {
  releaseWeakTargets();
  (collector ??= globalThis.gc ?? borrowCollector())();
}

function borrowCollector(): () => void {
  const { Bun } = globalThis as { Bun?: { gc(waits: boolean): void } };
  if (Bun) return () => Bun.gc(true);
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("globalThis.gc") as (() => void) | undefined;
  setFlagsFromString("--no-expose-gc");
  return collect ?? releaseWeakTargets;
}

export function heapLimit(): number {
  return getHeapStatistics().heap_size_limit;
}

export function heapBytes(): number {
  return getHeapStatistics().used_heap_size;
}
