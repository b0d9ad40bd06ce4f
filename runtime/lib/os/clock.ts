import { processorSeconds } from "#platform";
import { current } from "../../core/model/current.js";
import type { Site } from "../../core/model/sites.js";
import type { Value } from "../../core/model/values.js";
import { float } from "../../core/numbers/numbers.js";
import { checkIndex, libraryError } from "../../core/operations/arguments.js";

/** The key of `state.slot`. Most scripts only ask for the present, so the calendar is a part of its own. */
export function calendar(): { timeOfDate?(site: Site, fields: Value): Value } {
  return {};
}

export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function clock(): Value {
  return float(processorSeconds());
}

export function time(site: Site, fields?: Value): Value {
  if (fields === undefined) return now();
  const { timeOfDate } = current.state.slot(calendar);
  return timeOfDate
    ? timeOfDate(site, fields)
    : libraryError(site, "no script of this program gives os.time a date");
}

export function difftime(site: Site, end?: Value, begin?: Value): Value {
  const given = arguments.length;
  return float(
    checkIndex(site, end, 1, "os.difftime", given) - checkIndex(site, begin, 2, "os.difftime", given),
  );
}
