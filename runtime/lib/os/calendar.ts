import type { Calendar, Moment } from "./date-format.js";

/** The calendar repeats every 400 years, which brings any year within the range of `Date`. */
const CYCLE_YEARS = 400;
const CYCLE_SECONDS = 146097 * 86400;
const DATE_RANGE_SECONDS = 8e12;

function surplusCycles(seconds: number): number {
  return Math.abs(seconds) < DATE_RANGE_SECONDS
    ? 0
    : Math.trunc(seconds / CYCLE_SECONDS) - Math.sign(seconds);
}

/** Seconds that local time is ahead of UTC. */
function offsetAt(seconds: number): number {
  return (
    0 -
    Math.round(60 * new Date(1000 * (seconds - surplusCycles(seconds) * CYCLE_SECONDS)).getTimezoneOffset())
  );
}

function standardOffset(seconds: number): number {
  return Math.min(...[-1, 0, 1, 2].map((quarter) => offsetAt(seconds + quarter * 91 * 86400)));
}

/** Fields may be out of their ranges. */
function utcSeconds(year: number, month: number, day: number): number {
  const wholeYear = year + Math.floor((month - 1) / 12);
  const cycles = Math.floor(wholeYear / CYCLE_YEARS) - 5;
  const start = Date.UTC(wholeYear - cycles * CYCLE_YEARS, (((month - 1) % 12) + 12) % 12) / 1000;
  return start + cycles * CYCLE_SECONDS + (day - 1) * 86400;
}

/** Nothing if the year does not fit C's `int`. */
export function momentAt(seconds: number, isUtc: boolean): Moment | undefined {
  const offset = isUtc ? 0 : offsetAt(seconds);
  const cycles = surplusCycles(seconds);
  const date = new Date(1000 * (seconds - cycles * CYCLE_SECONDS + offset));
  const year = date.getUTCFullYear();
  if (!(Math.abs(year + cycles * CYCLE_YEARS - 1900 + 0.5) < 2 ** 31)) return undefined;
  return {
    year: year + cycles * CYCLE_YEARS,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    min: date.getUTCMinutes(),
    sec: date.getUTCSeconds(),
    yday: Math.floor((date.getTime() / 1000 - utcSeconds(year, 1, 1)) / 86400) + 1,
    wday: date.getUTCDay() + 1,
    isdst: !isUtc && offset > standardOffset(seconds),
    offset: offset / 60,
    zoneName: () => (isUtc ? "GMT" : zoneName(new Date(date.getTime() - 1000 * offset))),
  };
}

/** Each English locale knows the abbreviations of its own part of the world. */
function zoneName(date: Date): string {
  const names = ["en-US", "en-GB", "en-AU", "en-IN"].map((locale) =>
    date.toLocaleTimeString(locale, { timeZoneName: "short" }).split(" ").pop()!,
  );
  return names.find((name) => !/\d/.test(name)) ?? names[0];
}

/** C's `mktime`. Without `isdst`, the time zone's rules decide. */
export function localSeconds(
  fields: Omit<Calendar, "yday" | "wday" | "isdst">,
  isdst: boolean | undefined,
): number {
  const wall =
    utcSeconds(fields.year, fields.month, fields.day) + fields.hour * 3600 + fields.min * 60 + fields.sec;
  const before = offsetAt(wall - 86400);
  const later = offsetAt(wall - before);
  const offset = offsetAt(wall - later) === later ? later : before;
  const standard = standardOffset(wall);
  if (isdst === undefined || isdst === offset > standard) return wall - offset;
  return wall - standard - (isdst ? 3600 : 0);
}
