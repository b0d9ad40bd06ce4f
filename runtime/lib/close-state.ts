import { enter } from "../core/calls/entry.js";
import type { State } from "../core/model/state.js";
import { flushOutput } from "./streams.js";

/** The key of a `state.slot`: what libraries have to do when the state ends. Finalizers go before files. */
export function closers(): { finalizers?(): void; files?(): void; process?(status: number): void } {
  return {};
}

/** Runs every pending `__gc`, closes the state's files and writes out what is buffered. */
export function closeState(state: State): void {
  const pending = state.slot(closers);
  try {
    if (pending.finalizers) enter(state, pending.finalizers);
  } finally {
    pending.files?.();
    flushOutput();
  }
}
