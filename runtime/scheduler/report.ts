import { coerceToString } from "../core/operations/concat.js";
import { current } from "../core/model/current.js";
import { errorValue } from "../core/calls/errors.js";
import { chargeText } from "../core/model/meter.js";
import { typeName } from "../core/model/values.js";
import { standardStreams } from "../lib/streams.js";
import type { Thread } from "./thread.js";

/** What becomes of a thread's error unless the host takes it. */
export function reportError(caught: unknown, thread: Pick<Thread, "id">): void {
  const value = errorValue(caught);
  const message = coerceToString(value) ?? `(error object is a ${typeName(value)} value)`;
  current.state.slot(standardStreams).errorOutput(chargeText(`error in thread ${thread.id}: ${message}\n`));
}
