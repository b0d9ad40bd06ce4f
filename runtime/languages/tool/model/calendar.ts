import { refuse } from "./halt.js";
import { DateTime } from "./values.js";

export const DATE_PARTS = ["year", "month", "day", "hour", "minute", "second"];

/** The fields are in the order of `DATE_PARTS`. */
export function fieldsOf({ payload }: DateTime): number[] {
  const date = new Date(1000 * payload);
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  return [...day, date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
}

/** A field that is out of its range carries into the next. */
export function secondsOf([year, month, day, hour, minute, second]: number[]): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
}

const FIRST_SECOND = -62135596800;
const LAST_SECOND = 253402300799;

export function dateAt(seconds: number): DateTime {
  if (!(seconds >= FIRST_SECOND && seconds <= LAST_SECOND)) refuse("a date must be in the years 1 to 9999");
  return new DateTime(seconds);
}

/** Nothing if there is no such moment. */
export function exactDate(fields: number[]): DateTime | undefined {
  if (fields[0] < 1 || fields[0] > 9999) return undefined;
  const date = new DateTime(secondsOf(fields));
  return fieldsOf(date).every((field, index) => field === fields[index]) ? date : undefined;
}

export function localDate(date: Date): DateTime {
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return dateAt(secondsOf([...day, date.getHours(), date.getMinutes(), date.getSeconds()]));
}

/** The instant at which the local clock shows `value`. */
export function instantOf(value: DateTime): Date {
  const [year, month, day, hour, minute, second] = fieldsOf(value);
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  date.setHours(hour, minute, second);
  return date;
}
