import { allocate } from "../../core/model/meter.js";
/** A moment as a calendar shows it. `month` and the day numbers count from 1, as in Lua. */
export interface Calendar {
  year: number;
  month: number;
  day: number;
  hour: number;
  min: number;
  sec: number;
  yday: number;
  wday: number;
  isdst: boolean;
}

export interface Moment extends Calendar {
  /** Minutes east of Greenwich. */
  offset: number;
  zoneName(): string;
}

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const MONTHS = "January February March April May June July August September October November December";

const COMPOSITES: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%D",
  X: "%T",
};

const CONVERSIONS: Record<string, (moment: Moment) => string | number> = {
  a: (moment) => DAYS.split(" ")[moment.wday - 1].slice(0, 3),
  A: (moment) => DAYS.split(" ")[moment.wday - 1],
  b: (moment) => MONTHS.split(" ")[moment.month - 1].slice(0, 3),
  B: (moment) => MONTHS.split(" ")[moment.month - 1],
  C: (moment) => Math.floor(moment.year / 100),
  d: (moment) => pad(moment.day),
  e: (moment) => pad(moment.day, 2, " "),
  g: (moment) => pad(isoWeek(moment).year % 100),
  G: (moment) => isoWeek(moment).year,
  H: (moment) => pad(moment.hour),
  I: (moment) => pad(moment.hour % 12 || 12),
  j: (moment) => pad(moment.yday, 3),
  m: (moment) => pad(moment.month),
  M: (moment) => pad(moment.min),
  p: (moment) => (moment.hour < 12 ? "AM" : "PM"),
  S: (moment) => pad(moment.sec),
  u: (moment) => moment.wday - 1 || 7,
  U: (moment) => pad((moment.yday + 7 - moment.wday) / 7),
  V: (moment) => pad(isoWeek(moment).week),
  w: (moment) => moment.wday - 1,
  W: (moment) => pad((moment.yday + 6 - daysSinceMonday(moment)) / 7),
  y: (moment) => pad(((moment.year % 100) + 100) % 100),
  Y: (moment) => moment.year,
  z: ({ offset }) => (offset < 0 ? "-" : "+") + pad(Math.abs(offset) / 60) + pad(Math.abs(offset) % 60),
  Z: (moment) => moment.zoneName(),
  "%": () => "%",
};

function pad(number: number, width = 2, filler = "0"): string {
  return String(Math.floor(number)).padStart(width, filler);
}

function daysSinceMonday(moment: Moment): number {
  return (moment.wday + 5) % 7;
}

function daysIn(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

/** A week belongs to the year of its Thursday. */
function isoWeek(moment: Moment): { year: number; week: number } {
  let { year } = moment;
  let thursday = moment.yday - daysSinceMonday(moment) + 3;
  if (thursday < 1) thursday += daysIn(--year);
  else if (thursday > daysIn(year)) thursday -= daysIn(year++);
  return { year, week: (thursday + 6) / 7 };
}

/** What a conversion is charged against limits. */
const CONVERSION_BYTES = 256;

/** C's `strftime` in the C locale. `refuse` gets the rest of the format from a conversion that C99 lacks. */
export function formatDate(format: string, moment: Moment, refuse: (rest: string) => never): string {
  allocate(format.length);
  let text = "";
  let copied = 0;
  // `replace` would first find every conversion, where no limit can stop it.
  for (const { 0: whole, 1: letter, index } of format.matchAll(
    /%(?:E(?=[cCxXyY])|O(?=[deHImMSuUVwWy]))?(.?)/gs,
  )) {
    allocate(CONVERSION_BYTES);
    const converted =
      letter in COMPOSITES ? formatDate(COMPOSITES[letter], moment, refuse) : CONVERSIONS[letter]?.(moment);
    text += format.slice(copied, index) + (converted ?? refuse(format.slice(index)));
    copied = index + whole.length;
  }
  return text + format.slice(copied);
}
