import { spend } from "../../../core/model/meter.js";
import { placeOf, type Site } from "../../../core/model/sites.js";
import { isHostObject, isTable, type Result, type Table, type Value } from "../../../core/model/values.js";
import { next } from "../../../core/operations/next.js";
import { results } from "../../../core/calls/results.js";
import { metamethod } from "../../../core/tables/metatables.js";
import { rawGet } from "../../../core/tables/table.js";
import { chunkLabel } from "../model/chunk-names.js";
import { runningMachine } from "../model/machine.js";
import { store } from "./access.js";
import { fail } from "./errors.js";

/** A bound of a numeric `for`. */
export function forBound(site: Site, value: Value, role: string): number {
  return runningMachine().toNumber(value) ?? fail(site, `\`for' ${role} must be a number`);
}

/** The variable of a numeric `for` whose body has set it. */
export function forIndex(site: Site, value: Value): number {
  return typeof value === "number" ? value : fail(site, "`for' index must be a number");
}

/** The iterator and its subject for `for key, value in subject`. */
export function walk(site: Site, subject: Value): Result {
  if (isTable(subject)) return results(site, [next, subject]);
  const pairs = isHostObject(subject) ? metamethod(subject, "$__pairs") : undefined;
  return typeof pairs === "function" ? pairs(site, subject) : fail(site, "`for' table must be a table");
}

/** For a constructor whose keys may meet. `fields` lists keys and values in turn. Each group is stored from its end. */
export function storeFields(site: Site, table: Table, fields: Table, count: number): Table {
  const size = runningMachine().traits.fieldsPerStore;
  spend(count);
  for (let group = 0; group < count; group += size) {
    for (let pair = Math.min(group + size, count); pair > group; pair--) {
      store(site, table, rawGet(fields, 2 * pair - 1), rawGet(fields, 2 * pair));
    }
  }
  return table;
}

/** The condition of a `$if`. */
export function isDefined(_site: Site, name: string): boolean {
  return rawGet(runningMachine().state.globals, name) !== undefined;
}

/** A syntax error in the lines that the `$if`s have chosen. The chunk's name ends the message. */
export function refuseChunk(site: Site, message: string): never {
  fail(site, message + chunkLabel(runningMachine().version, placeOf(site)?.table.name ?? "=?"));
}
