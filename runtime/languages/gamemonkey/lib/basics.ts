import { libraryError } from "../../../core/operations/arguments.js";
import { current } from "../../../core/model/current.js";
import { allocate, spend } from "../../../core/model/meter.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import { rawSet, TABLE_BYTES } from "../../../core/tables/table.js";
import { newTable } from "../../../core/model/new-table.js";
import { isTable, type LuaFunction, type Value } from "../../../core/model/values.js";
import { luaAssert } from "../../../lib/base/errors.js";
import { luaPrint } from "../../../lib/base/print.js";
import { printLine } from "../../../lib/streams.js";
import { isTrue } from "../comparison.js";
import { countEntries } from "../count.js";
import { walk, type Walk } from "../foreach.js";
import { overlay } from "../functions.js";
import { toKey } from "../keys.js";
import { machine } from "../machine.js";
import { printable } from "../text.js";
import { FUNCTION, HOST_OBJECT, typeIdOf, typeNameOf } from "../values.js";
import { format } from "./format.js";
import { fail, functionAt, intAt, requireCount, stringAt, tableAt } from "./parameters.js";

/** With no values it writes nothing, not even a line end. */
function print(_: Site, ...values: Value[]): undefined {
  if (values.length === 0) return;
  const line = values.map((value) => printable(value) + " ").join("");
  spend(line.length >> 4);
  printLine(line);
}

function assert(site: Site, value: Value, message: Value = "assert failed"): undefined {
  if (typeIdOf(value) <= FUNCTION && !isTrue(site, value)) libraryError(site, stringAt(site, message, 1));
}

/** A host's array or object serves as a table. */
function entriesAt(site: Site, value: Value): Walk {
  return walk(NATIVE, typeIdOf(value) === HOST_OBJECT ? value : tableAt(site, value, 0));
}

function tableCount(site: Site, table: Value): number {
  if (isTable(table)) return countEntries(table);
  let count = 0;
  for (const entries = entriesAt(site, table); entries.advance();) count++;
  spend(count >> 2);
  return count;
}

function tableDuplicate(site: Site, table: Value): Value {
  const entries = entriesAt(site, table);
  const copy = newTable();
  allocate(TABLE_BYTES);
  for (; entries.advance(); spend(1)) rawSet(copy, toKey(entries.key), entries.value);
  return copy;
}

function typeIdAt(site: Site, value: Value): number {
  const id = intAt(site, value, 0);
  return id >= 0 && id <= HOST_OBJECT ? id : fail(site, `there is no type ${id}`);
}

const operatorNames =
  /^(?:[gs]et(?:dot|ind)|add|sub|mul|div|mod|inc|dec|bit(?:x?or|and|inv)|shift(?:left|right)|[lg]te?|n?eq|neg|pos|not|bool)$/;

function typeRegisterOperator(site: Site, type: Value, name: Value, operator: Value): number {
  const id = typeIdAt(site, type);
  const key = stringAt(site, name, 1).toLowerCase();
  const callee = functionAt(site, operator, 2);
  if (!operatorNames.test(key)) return 0;
  (machine().typeOperators[id] ??= new Map()).set(key, callee);
  return 1;
}

function typeRegisterVariable(site: Site, ...values: Value[]): undefined {
  requireCount(site, values, 3);
  allocate(TABLE_BYTES);
  machine().defineVariables(typeIdAt(site, values[0]), { [stringAt(site, values[1], 1)]: values[2] });
}

/** JavaScript's collector takes no orders, so these only remember their settings. */
function collectorFunctions(): Record<string, LuaFunction> {
  let hard = 131072;
  let soft = 117964;
  const zero = (): number => 0;
  return {
    sysCollectGarbage: (site, isForced = 0) => Number(intAt(site, isForced, 0) !== 0),
    sysGetDesiredMemoryUsageHard: () => hard,
    sysGetDesiredMemoryUsageSoft: () => soft,
    sysSetDesiredMemoryUsageHard: (site, bytes) => void (hard = intAt(site, bytes, 0)),
    sysSetDesiredMemoryUsageSoft: (site, bytes) => void (soft = intAt(site, bytes, 0)),
    sysSetDesiredMemoryUsageAuto: (site, isOn) => void intAt(site, isOn, 0),
    sysGetMemoryUsage: zero,
    sysGetStatsGCNumFullCollects: zero,
    sysGetStatsGCNumIncCollects: zero,
    sysGetStatsGCNumWarnings: zero,
    sysIsGCRunning: zero,
  };
}

export function basicFunctions(): Record<string, LuaFunction> {
  return {
    print: overlay(luaPrint, print),
    assert: overlay(luaAssert, assert),
    format,
    globals: () => current.state.globals,
    gmVersion: () => "1.29",
    tableCount,
    tableDuplicate,
    typeId: (_, ...values) => (values.length > 0 ? typeIdOf(values[0]) : undefined),
    typeName: (_, ...values) => (values.length > 0 ? typeNameOf(values[0]) : undefined),
    typeRegisterOperator,
    typeRegisterVariable,
    ...collectorFunctions(),
  };
}
