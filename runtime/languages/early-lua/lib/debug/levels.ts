import { current } from "../../../../core/model/current.js";
import { type FunctionInfo, functionInfo, type Site } from "../../../../core/model/sites.js";
import type { LuaFunction } from "../../../../core/model/values.js";
import { rawEntries } from "../../../../core/tables/entries.js";
import type { FrameLevel } from "../../../../debug/frames/levels.js";
import { functionOf } from "../../../../lib/stack/describe.js";
import { coroutineStack } from "../../../../lib/stack/traceback.js";
import { events, type Machine } from "../../model/machine.js";

/** A function, or a call of one that is under way. */
export interface Activation {
  callee: LuaFunction | undefined;
  /** Absent for a function of the library or the host. */
  info: FunctionInfo | undefined;
  level?: FrameLevel;
}

export function activationOf(callee: LuaFunction): Activation {
  return { callee, info: functionInfo(callee) };
}

/** From the library function that was called at `site`. No C function calls the main chunk in these versions. */
export function activations(site: Site, deepest: number): Activation[] {
  const { levels } = coroutineStack(site, current.coroutine, deepest + 1);
  const last = levels.findLastIndex((level) => level.table || level.callee);
  return levels
    .slice(0, Math.max(last, 0) + 1)
    .map((level) => ({ callee: level.callee, info: functionOf(level), level }));
}

interface FunctionName {
  kind: string;
  name: string;
}

/** Lua 4.0 asks the call first. Otherwise a function is known by a global or a tag method that holds it. */
export function nameOf(
  { state, tags, traits }: Machine,
  { callee, level }: Activation,
): FunctionName | undefined {
  const called = traits.namesVariables ? level?.called : undefined;
  if (called && called.name !== "?" && /^(global|local|field|method)$/.test(called.kind)) {
    return { kind: called.kind.replace("method", "field"), name: called.name };
  }
  if (callee === undefined) return undefined;
  const [name] =
    rawEntries(state.globals).find(([key, value]) => value === callee && typeof key === "string") ?? [];
  if (name !== undefined) return { kind: "global", name: name as string };
  const event = events.find((each) => tags.some(({ methods }) => methods[each] === callee));
  return event && { kind: "tag-method", name: event };
}
