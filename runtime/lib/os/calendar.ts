import { localZone } from "#platform";
import { spend } from "../../core/model/meter.js";
import type { LocalTime, TimeZone } from "../../platform/system.js";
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

function dateAt(seconds: number): Date {
  return new Date(1000 * (seconds - surplusCycles(seconds) * CYCLE_SECONDS));
}

function engineOffset(seconds: number): number {
  return 0 - Math.round(60 * dateAt(seconds).getTimezoneOffset());
}

/** The engine tells only offsets, so the lowest of a year is taken for standard time. */
function engineZone(seconds: number): LocalTime {
  const offset = engineOffset(seconds);
  return {
    offset,
    isdst: [-1, 1, 2].some((quarter) => engineOffset(seconds + quarter * 91 * 86400) < offset),
    // Each English locale knows the abbreviations of its own part of the world.
    get name() {
      const names = ["en-US", "en-GB", "en-AU", "en-IN"].map((locale) =>
        dateAt(seconds).toLocaleTimeString(locale, { timeZoneName: "short" }).split(" ").pop()!,
      );
      return names.find((name) => !/\d/.test(name)) ?? names[0];
    },
  };
}

const UNIVERSAL_TIME: LocalTime = { offset: 0, isdst: false, name: "GMT" };

/** Fields may be out of their ranges. */
function utcSeconds(year: number, month: number, day: number): number {
  const wholeYear = year + Math.floor((month - 1) / 12);
  const cycles = Math.floor(wholeYear / CYCLE_YEARS) - 5;
  const start = Date.UTC(wholeYear - cycles * CYCLE_YEARS, (((month - 1) % 12) + 12) % 12) / 1000;
  return start + cycles * CYCLE_SECONDS + (day - 1) * 86400;
}

/** Nothing if the year does not fit C's `int`. */
export function momentAt(seconds: number, isUtc: boolean): Moment | undefined {
  const local = isUtc ? UNIVERSAL_TIME : (localZone() ?? engineZone)(seconds);
  const { offset, isdst } = local;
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
    isdst,
    offset: offset / 60,
    zoneName: () => local.name,
  };
}

/** C's `mktime`. Without `isdst`, the time zone's rules decide. */
export function localSeconds(
  fields: Omit<Calendar, "yday" | "wday" | "isdst">,
  isdst: boolean | undefined,
): number {
  const wall =
    utcSeconds(fields.year, fields.month, fields.day) + fields.hour * 3600 + fields.min * 60 + fields.sec;
  const zone = localZone() ?? engineZone;
  const before = zone(wall - 86400);
  // A time that the clocks show twice is the first, and one that they skip is read by the offset before.
  const later = zone(wall - before.offset);
  const local = zone(wall - later.offset).offset === later.offset ? later : before;
  const seconds = wall - local.offset;
  if (isdst === undefined || local.isdst === isdst) return seconds;
  const nearest = nearestOffset(zone, seconds, isdst);
  return nearest === undefined ? seconds + (isdst ? -3600 : 3600) : wall - nearest;
}

/** No daylight saving time, and no break in one, has been shorter than about a week, or longer than about 15 years. */
const SEARCH_STEP = 601200;
const SEARCH_STEPS = 380;

/** The offset of the nearest time that is daylight saving time, or that is not. */
function nearestOffset(zone: TimeZone, seconds: number, isdst: boolean): number | undefined {
  for (let step = 1; step <= SEARCH_STEPS; step++) {
    spend(100);
    const found = [zone(seconds - step * SEARCH_STEP), zone(seconds + step * SEARCH_STEP)].find(
      (local) => local.isdst === isdst,
    );
    if (found) return found.offset;
  }
  return undefined;
}
