/** What `moonlift repl` does for TinScript. */
import { NATIVE } from "../../../runtime/core/model/sites.js";
import type { State } from "../../../runtime/core/model/state.js";
import { machineOf } from "../../../runtime/languages/tinscript/model/machine.js";
import { chainOf, type Dynamic, TinObject } from "../../../runtime/languages/tinscript/model/values.js";
import { readGlobal } from "../../../runtime/languages/tinscript/operations/globals.js";
import { membersOf } from "../../../runtime/languages/tinscript/operations/members.js";
import { schedulerOf } from "../../../runtime/scheduler/operations.js";
import { vocabulary } from "./syntax/vocabulary.js";

/** In milliseconds. A call may schedule itself for ever. */
const LONGEST_WAIT = 60_000;

/** Time moves on until only repeated calls are left. */
export function afterLine(state: State): void {
  const scheduler = schedulerOf(state);
  const { requests } = machineOf(state);
  const end = scheduler.time + LONGEST_WAIT;
  while (scheduler.time < end && [...requests.values()].some(({ period }) => period === undefined)) {
    scheduler.advance(Math.min(Math.max(scheduler.idleTime() ?? Infinity, 1), end - scheduler.time));
  }
}

export function completions(state: State, [first, ...members]: string[]): string[] {
  const { globals, functions, namespaces } = machineOf(state);
  if (first === undefined)
    return [globals, functions.routines, namespaces, vocabulary.words].flatMap((names) => [...names.keys()]);
  let owner: Dynamic | undefined = globals.has(first) ? readGlobal(NATIVE, globals.get(first)!) : undefined;
  for (const name of members) owner = owner instanceof TinObject ? owner[`$${name}`] : undefined;
  if (!(owner instanceof TinObject && owner.isAlive)) return [];
  const methods = chainOf(owner.namespace).flatMap(({ routines }) => [...routines.keys()]);
  return [...new Set([...membersOf(owner).map(([name]) => name), ...methods])];
}
