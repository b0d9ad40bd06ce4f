/** The rules that POSIX allows in `TZ`, such as `CET-1CEST,M3.5.0,M10.5.0/3`. */
import type { TimeZone } from "../system.js";

const NAME = "([A-Za-z]{3,}|<[A-Za-z\\d+-]{3,}>)";
const TIME = "([-+]?\\d+(?::\\d+){0,2})";
const CHANGE = `,(J?\\d+|M\\d+\\.\\d+\\.\\d+)(?:/${TIME})?`;

const DAY = 86400;
/** The calendar repeats every 400 years, weekdays too. */
const CYCLE = 146097 * DAY;

function secondsIn(time: string): number {
  const [hours, minutes = 0, seconds = 0] = time.split(":").map((part) => Math.abs(Number(part)));
  return (time[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** The start of a day, as if it were in UTC: `Jn` counts from 1 without 29 February, `n` from 0, and `Mm.w.d` is a weekday. */
function startOfDay(day: string, year: number): number {
  const [first, week, weekday] = day.match(/\d+/g)!.map(Number);
  if (day[0] === "J") return (first < 60 ? Date.UTC(year, 0, first) : Date.UTC(year, 2, first - 59)) / 1000;
  if (day[0] !== "M") return Date.UTC(year, 0, first + 1) / 1000;
  const date = 7 * week - 6 + ((weekday + 7 - new Date(Date.UTC(year, first - 1, 1)).getUTCDay()) % 7);
  const length = new Date(Date.UTC(year, first, 0)).getUTCDate();
  return Date.UTC(year, first - 1, date > length ? date - 7 : date) / 1000;
}

export function ruleZone(rule: string): TimeZone | undefined {
  const parts = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?(?:${CHANGE}${CHANGE})?)?`).exec(rule);
  if (parts === null) return undefined;
  const [
    ,
    name,
    behind,
    summerName,
    summerBehind,
    firstDay = "M3.2.0",
    firstTime = "2",
    lastDay = "M11.1.0",
    lastTime = "2",
  ] = parts;
  const standard = { offset: 0 - secondsIn(behind), isdst: false, name: name.replace(/[<>]/g, "") };
  if (summerName === undefined) return () => standard;
  const offset = summerBehind === undefined ? standard.offset + 3600 : 0 - secondsIn(summerBehind);
  const summer = { offset, isdst: true, name: summerName.replace(/[<>]/g, "") };
  return (moment) => {
    // The C library applies no rule before 1970.
    const seconds = Math.max(moment, 0) % CYCLE;
    const year = new Date(1000 * seconds).getUTCFullYear();
    const start = startOfDay(firstDay, year) + secondsIn(firstTime) - standard.offset;
    const end = startOfDay(lastDay, year) + secondsIn(lastTime) - summer.offset;
    const isSummer = start > end ? seconds < end || seconds >= start : seconds >= start && seconds < end;
    return isSummer ? summer : standard;
  };
}
