import { current } from "../../core/model/current.js";
import { type Entry, liveEntries } from "../../core/tables/entries.js";
import { FUNCTION_ENTRY, SITE_STEP } from "../../core/model/site-format.js";
import {
  functionInfo,
  operandName,
  placeOf,
  type FunctionInfo,
  type Name,
  type SiteTable,
} from "../../core/model/sites.js";
import { rawGet } from "../../core/tables/table.js";
import { isTable, type LuaFunction, type Table } from "../../core/model/values.js";
import { eventOf } from "./events.js";
import type { Level } from "./frames.js";

/** The compiled function that a level is running. A source map gives no site, only a line. */
export function functionOf({ table, line, site }: Level): FunctionInfo | undefined {
  if (table === undefined) return undefined;
  const owner = placeOf(site)?.owner;
  return owner === undefined
    ? functionAround(table, line)
    : functionInfo({ site: table.base + owner * SITE_STEP });
}

function functionAround(table: SiteTable, line: number): FunctionInfo | undefined {
  let innermost = functionInfo({ site: table.base });
  for (
    let site = table.base + SITE_STEP, place;
    (place = placeOf(site))?.table === table;
    site += SITE_STEP
  ) {
    const info = place!.parts[0][0] === FUNCTION_ENTRY ? functionInfo({ site })! : undefined;
    if (info && info.firstLine <= line && line <= info.lastLine && info.firstLine >= innermost!.firstLine)
      innermost = info;
  }
  return innermost;
}

/** What `caller` called `level` by. */
export function calledAs(level: Level, caller: Level | undefined): Name | undefined {
  if (level.called !== undefined) return level.called ?? undefined;
  if (caller === undefined || level.isTailCalled) return undefined;
  const event = caller.helper && eventOf(caller.helper);
  return event ? { kind: "metamethod", name: event } : operandName(caller.site, 0);
}

export function isMain(info: FunctionInfo): boolean {
  return info.site === info.table.base;
}

/** A compiled function is known by its site, under any key. Any other is known only by the name in its call. */
function candidatesIn(table: Table, isKnown: unknown, called: Name | undefined): Iterable<Entry> {
  if (isKnown) return liveEntries(table);
  return called ? [[called.name, rawGet(table, called.name)]] : [];
}

/** A function of a loaded module, with its full name, such as `string.rep`. Only the debug mode knows `callee`. */
export function findLoaded(
  info: FunctionInfo | undefined,
  called: Name | undefined,
  callee?: LuaFunction,
): [string, LuaFunction] | undefined {
  const isKnown = info ?? callee;
  const skipsGlobals = !isKnown && (called?.kind === "field" || called?.kind === "method");
  for (const [module, table] of liveEntries(current.state.loaded)) {
    if (typeof module !== "string" || !isTable(table) || (skipsGlobals && module === "_G")) continue;
    for (const [key, value] of candidatesIn(table, isKnown, called)) {
      if (
        typeof key === "string" &&
        typeof value === "function" &&
        (callee ? value === callee : value.site === info?.site)
      )
        return [module === "_G" ? key : `${module}.${key}`, value];
    }
  }
  return undefined;
}
