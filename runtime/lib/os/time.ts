import { allocate, spend } from "../../core/model/meter.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { isTruthy, type Table, type Value } from "../../core/model/values.js";
import { coerceToNumber, floatToInteger, numberToInteger } from "../../core/numbers/numbers.js";
import {
  argumentError,
  checkIndex,
  checkString,
  checkTable,
  libraryError,
} from "../../core/operations/arguments.js";
import { getIndex } from "../../core/operations/indexing.js";
import { setIndex } from "../../core/operations/storing.js";
import { recordOf } from "../../core/tables/table.js";
import { localSeconds, momentAt } from "./calendar.js";
import { now } from "./clock.js";
import { formatDate, type Moment } from "./date-format.js";

/** What working out a date is charged against limits, and a table of its fields. */
const DATE_STEPS = 100;
const FIELDS_BYTES = 512;

function fieldsOf({ year, month, day, hour, min, sec, yday, wday, isdst }: Moment): Record<string, Value> {
  allocate(FIELDS_BYTES);
  return { year, month, day, hour, min, sec, yday, wday, isdst };
}

export function date(site: Site, layout: Value = "%c", time?: Value): Value {
  const requested = checkString(site, layout, 1, "os.date");
  spend(DATE_STEPS);
  const isUtc = requested[0] === "!";
  const format = isUtc ? requested.slice(1) : requested;
  const moment =
    momentAt(checkIndex(site, time ?? now(), 2, "os.date"), isUtc) ??
    libraryError(site, "date result cannot be represented in this installation");
  if (format === "*t") return recordOf(fieldsOf(moment));
  return formatDate(format, moment, (rest) =>
    argumentError(site, 1, "os.date", `invalid conversion specifier '${rest}'`),
  );
}

/** `origin` is what C subtracts before it stores the field in an `int`. */
function readField(site: Site, table: Table, key: string, origin: number, fallback?: number): number {
  const value = getIndex(NATIVE, table, key) as Value;
  if (value === undefined) return fallback ?? libraryError(site, `field '${key}' missing in date table`);
  const exact = numberToInteger(coerceToNumber(value) ?? NaN);
  if (exact === undefined) libraryError(site, `field '${key}' is not an integer`);
  const stored = Number(exact) - origin;
  return (stored | 0) === stored ? Number(exact) : libraryError(site, `field '${key}' is out-of-bound`);
}

/** `os.time` of a table. */
export function timeOfDate(site: Site, fields: Value): Value {
  const table = checkTable(site, fields, 1, "os.time");
  spend(DATE_STEPS);
  const calendar = {
    year: readField(site, table, "year", 1900),
    month: readField(site, table, "month", 1),
    day: readField(site, table, "day", 0),
    hour: readField(site, table, "hour", 0, 12),
    min: readField(site, table, "min", 0, 0),
    sec: readField(site, table, "sec", 0, 0),
  };
  const isdst = getIndex(NATIVE, table, "isdst") as Value;
  const seconds = localSeconds(calendar, isdst === undefined ? undefined : isTruthy(isdst));
  const moment = momentAt(seconds, false);
  if (moment === undefined || seconds === -1)
    libraryError(site, "time result cannot be represented in this installation");
  for (const [key, value] of Object.entries(fieldsOf(moment))) setIndex(NATIVE, table, key, value);
  return floatToInteger(seconds);
}
