import type { Value } from "../../../core/model/values.js";
import { momentAt } from "../../../lib/os/calendar.js";
import { formatDate } from "../../../lib/os/date-format.js";
import {
  DATE_PARTS,
  dateAt,
  exactDate,
  fieldsOf,
  instantOf,
  localDate,
  secondsOf,
} from "../model/calendar.js";
import { refuse } from "../model/halt.js";
import { textOf } from "../model/text.js";
import type { DateTime } from "../model/values.js";
import { argument, builtIn, Family, freeForm, type Parameter } from "./built-in.js";
import { date, integer, text } from "./parameters.js";

const MONTH = 1;
const DAY = 2;
const HOUR = 3;
const MINUTE = 4;
const SECOND = 5;

/** Reads the part's index among a date's fields. */
const part: Parameter<number> = {
  ...text,
  read(name): number {
    const index = DATE_PARTS.indexOf((name as string).toLowerCase());
    return index < 0 ? refuse(`the part must be one of ${DATE_PARTS.join(", ")}`) : index;
  },
};

const now = (): DateTime => localDate(new Date());

function existing(fields: number[]): DateTime {
  return (
    exactDate(fields) ??
    refuse(`there is no such moment as ${fields.slice(0, 3).join("-")} ${fields.slice(3).join(":")}`)
  );
}

function construct(values: Value[]): DateTime {
  if (values.length === 0) return now();
  if (values.length === 1) return argument(date, values[0], 0);
  if (values.length < 6) refuse("it takes a DateTime, or six numbers from the year to the second");
  return existing(values.map((value, index) => argument(integer, value, index)));
}

/** A month after 31 January is the end of February. */
function shift(index: number, subject: DateTime, amount: number): DateTime {
  const fields = fieldsOf(subject);
  fields[index] += amount;
  if (index > MONTH) return dateAt(secondsOf(fields));
  const lastDay = secondsOf(fields.with(MONTH, fields[MONTH] + 1).with(DAY, 0));
  return dateAt(Math.min(secondsOf(fields), lastDay));
}

function withFields(subject: DateTime, first: number, ...values: number[]): DateTime {
  return existing(fieldsOf(subject).toSpliced(first, values.length, ...values));
}

function toText(values: Value[]): string {
  if (values.length < 2) return textOf(argument(date, values[0], 0));
  const [pattern, subject] = [argument(text, values[0], 0), argument(date, values[1], 1)];
  const { offset, zoneName } = momentAt(instantOf(subject).getTime() / 1000, false)!;
  return formatDate(pattern, { ...momentAt(subject.payload, true)!, offset, zoneName }, (rest) =>
    refuse(`'${rest.slice(0, 2)}' is no conversion of strftime`),
  );
}

const WRITTEN_DATE =
  /^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)|(\d\d?)\/(\d\d?)\/(\d{4}))(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?$/;

function fromText(written: string): DateTime | undefined {
  const match = WRITTEN_DATE.exec(written.trim());
  if (!match) return undefined;
  const day = match[1] ? match.slice(1, 4) : [match[6], match[4], match[5]];
  return exactDate([...day, ...match.slice(7)].map((field = "0") => Number(field)));
}

export const dateFunctions = new Family({
  DateTime: freeForm(0, 6, construct),
  GetDate: builtIn([], now),
  DateAdd: builtIn([part, date, integer], shift),
  DateSub: builtIn([part, date, integer], (index, subject, amount) => shift(index, subject, -amount)),
  DatePart: builtIn([part, date], (index, subject) => fieldsOf(subject)[index]),
  DateSetHourPart: builtIn([date, integer], (subject, hour) => withFields(subject, HOUR, hour)),
  DateSetMinsPart: builtIn([date, integer], (subject, minute) => withFields(subject, MINUTE, minute)),
  DateSetSecsPart: builtIn([date, integer], (subject, second) => withFields(subject, SECOND, second)),
  DateSetHMS: builtIn([date, integer, integer, integer], (subject, ...time) =>
    withFields(subject, HOUR, ...time),
  ),
  DateToString: freeForm(1, 2, toText),
  StringToDate: builtIn([text], fromText),
  DateCompare: builtIn([date, date], (first, second) => first.payload < second.payload),
  DateDiff: builtIn([date, date], (first, second) => first.payload - second.payload),
});
