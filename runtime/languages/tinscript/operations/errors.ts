/** An error abandons the calls back to the nearest entry point, and whatever started that goes on. */
import { Abort, errorValue, runtimeError } from "../../../core/calls/errors.js";
import { current } from "../../../core/model/current.js";
import type { Site } from "../../../core/model/sites.js";
import { spend, STACK_STEPS } from "../../../core/model/meter.js";
import { after } from "../../../core/model/suspension.js";
import { SUSPENDED, type Suspended } from "../../../core/model/values.js";
import { encodeText } from "../../../core/model/text.js";
import { standardStreams } from "../../../lib/streams.js";
import { schedulerOf } from "../../../scheduler/operations.js";
import { reportError } from "../../../scheduler/report.js";
import { machineOf } from "../model/machine.js";
import type { TinObject } from "../model/values.js";

export const fail: (site: Site, message: string) => never = runtimeError;

/** Gives a caught error to the host's handler. A limit that was reached is thrown on. */
function report(caught: unknown): void {
  if (caught instanceof Abort) throw caught;
  spend(STACK_STEPS);
  const scheduler = schedulerOf();
  const { onError } = machineOf();
  scheduler.failures++;
  if (onError) onError(caught);
  else if (scheduler.onError !== reportError) scheduler.onError(caught, scheduler.running ?? { id: 0 });
  else printError(caught);
}

export function printError(caught: unknown): void {
  const value = errorValue(caught);
  const message = typeof value === "string" ? value : encodeText(String(caught));
  current.state.slot(standardStreams).errorOutput(`error: ${message}\n`);
}

/**
 * Runs `body` as an entry point, and says whether it came to its end. Only the debugger suspends TinScript: in the
 * debug mode, whatever may run script code is called with a site that allows it.
 */
export function contain(site: Site, body: () => unknown): boolean | Suspended {
  try {
    if (body() !== SUSPENDED) return true;
  } catch (caught) {
    return failed(caught);
  }
  return after(site, () => true, failed);
}

function failed(caught: unknown): false {
  report(caught);
  return false;
}

/** Reports an error that abandons nothing, as a built-in does for arguments that it rejects. */
export function complain(site: Site, message: string): void {
  contain(site, () => fail(site, message));
}

export function describeObject({ id, name, namespace, isAlive }: TinObject): string {
  if (id === 0) return "the null object";
  const label = name === "" ? `object ${id}` : `object ${id} '${name}'`;
  if (isAlive) return `${label} (${namespace!.name})`;
  return `${label}, which ${namespace ? "has been destroyed" : "does not exist"}`;
}

/** The one of `names` that differs from `name` only in case, or by a letter or two at one place. */
export function suggestion(name: string, names: Iterable<string>): string {
  const wanted = name.toLowerCase();
  for (const other of names) {
    const candidate = other.toLowerCase();
    const longest = Math.max(wanted.length, candidate.length);
    let [head, tail] = [0, 0];
    while (head < longest && wanted[head] === candidate[head]) head++;
    while (head + tail < longest && wanted.at(-1 - tail) === candidate.at(-1 - tail)) tail++;
    const difference = longest - head - tail;
    if (other !== name && difference <= Math.min(2, (longest - 1) >> 1)) return `; did you mean '${other}'?`;
  }
  return "";
}
