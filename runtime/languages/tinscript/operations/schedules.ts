/** `schedule`, `repeat` and `execute`. Calls that are due together run in the order in which they were queued. */
import { withValue } from "../../../core/calls/results.js";
import { MAY_SUSPEND } from "../../../core/model/site-format.js";
import type { Site } from "../../../core/model/sites.js";
import type { Result, Value } from "../../../core/model/values.js";
import { schedule, schedulerOf } from "../../../scheduler/operations.js";
import { isInt } from "../../c-like/numbers.js";
import { withArticle } from "../model/types.js";
import { type Machine, machineOf } from "../model/machine.js";
import { type Dynamic, kept, NONE, type TinObject, typeOf } from "../model/values.js";
import { callByName } from "./calls.js";
import { contain, fail } from "./errors.js";

export function unhash({ routineNames, hashedText }: Machine, hash: number): string {
  const digits = (hash >>> 0).toString(16).padStart(8, "0");
  return hashedText.get(hash) ?? routineNames.get(hash) ?? `<hash:0x${digits}>`;
}

export function asHash(site: Site, value: Dynamic): number {
  return isInt(value)
    ? value
    : fail(
        site,
        `a function is named by its hash here, as in hash("Name"), not by ${withArticle(typeOf(value))}`,
      );
}

function callByHash(site: Site, target: TinObject, hash: number, values: Dynamic[]): Dynamic | undefined {
  const machine = machineOf();
  const name = machine.routineNames.get(hash) ?? fail(site, `undefined function '${unhash(machine, hash)}'`);
  return callByName(site, target === NONE ? undefined : target, name, values);
}

function forget(machine: Machine, id: number, target: TinObject): void {
  machine.requests.delete(id);
  target.requests?.delete(id);
}

type Requester = (site: Site, target: TinObject, delay: number, hash: number, ...given: Dynamic[]) => number;

/** Its function queues a call, and gives the id of that request. */
function requester(repeats: boolean): Requester {
  return (site, target, delay, hash, ...given) => {
    const [machine, scheduler] = [machineOf(), schedulerOf()];
    const [id, period, values] = [++machine.lastRequest, Math.max(delay, 1), given.map(kept)];

    function queue(): void {
      const thread = schedule(scheduler, period, false, run, undefined);
      machine.requests.set(id, { target, hash, period: repeats ? period : undefined, thread });
      if (target.isAlive) (target.requests ??= new Set()).add(id);
    }

    // While it runs it is not waiting, and so cannot be cancelled.
    function run(threadSite: Site): Result {
      const own = site | (threadSite & MAY_SUSPEND);
      forget(machine, id, target);
      const outcome = contain(own, () => callByHash(own, target, hash, values));
      return withValue(own, outcome, () => void (repeats && (target === NONE || target.isAlive) && queue()));
    }

    queue();
    return id;
  };
}

export const scheduleCall = requester(false);
export const repeatCall = requester(true);

export function executeCall(site: Site, target: TinObject, hash: number, ...values: Dynamic[]): Result {
  let result: Value;
  machineOf().lastRequest++;
  const outcome = contain(site, () =>
    withValue(site, callByHash(site, target, hash, values) as Result, (given) => (result = given)),
  );
  return withValue(site, outcome, () => result ?? 0);
}

export function cancelRequest(machine: Machine, id: number): void {
  const waiting = machine.requests.get(id);
  if (!waiting) return;
  forget(machine, id, waiting.target);
  schedulerOf().kill(waiting.thread);
}

export function cancelRequestsOf(machine: Machine, { requests }: TinObject): void {
  for (const id of requests ?? []) cancelRequest(machine, id);
}
