import { current } from "../../core/current.js";
import { FUNCTION_ENTRY, SITE_STEP } from "../../core/site-format.js";
import {
  functionInfo,
  operandName,
  placeOf,
  type FunctionInfo,
  type Name,
  type SiteTable,
} from "../../core/sites.js";
import { rawGet } from "../../core/table.js";
import { Cursor } from "../../core/traversal.js";
import { isTable, type LuaFunction, type Table, type Value } from "../../core/values.js";
import type { Level } from "./frames.js";
import { eventOf } from "./levels.js";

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
  if (caller === undefined || level.isTailCalled) return undefined;
  const event = caller.helper && eventOf(caller.helper);
  return event ? { kind: "metamethod", name: event } : operandName(caller.site, 0);
}

function* entriesOf(table: Table): Generator<[string, Value]> {
  const cursor = new Cursor(table);
  for (let key; (key = cursor.next()) !== undefined;) if (typeof key === "string") yield [key, cursor.value];
}

/** A function of a loaded module, with its full name, such as `string.rep`. The stack holds no functions. */
export function findLoaded(
  info: FunctionInfo | undefined,
  called: Name | undefined,
): [string, LuaFunction] | undefined {
  for (const [module, table] of entriesOf(current.state.loaded)) {
    if (
      !isTable(table) ||
      (!info && (called?.kind === "field" || called?.kind === "method") && module === "_G")
    )
      continue;
    const candidates: Iterable<[string, Value]> = info
      ? entriesOf(table)
      : called
        ? [[called.name, rawGet(table, called.name)]]
        : [];
    for (const [key, value] of candidates) {
      if (typeof value === "function" && value.site === info?.site)
        return [module === "_G" ? key : `${module}.${key}`, value];
    }
  }
  return undefined;
}
