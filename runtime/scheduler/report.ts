import { coerceToString } from "../core/concat.js";
import { current } from "../core/current.js";
import { errorValue } from "../core/errors.js";
import { typeName } from "../core/values.js";
import { standardStreams } from "../lib/streams.js";
import type { Thread } from "./thread.js";

/** What becomes of a thread's error unless the host takes it. */
export function reportError(caught: unknown, thread: Thread): void {
  const value = errorValue(caught);
  const message = coerceToString(value) ?? `(error object is a ${typeName(value)} value)`;
  current.state.slot(standardStreams).errorOutput(`error in thread ${thread.id}: ${message}\n`);
}
