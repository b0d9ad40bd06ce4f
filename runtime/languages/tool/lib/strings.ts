import { allocate, spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { lowerCase, upperCase } from "../../../lib/string/letter-case.js";
import { printFloat } from "../../c-like/format.js";
import { compareBytes } from "../../c-like/strings.js";
import { checkedIndex } from "../model/containers.js";
import { refuse } from "../model/halt.js";
import { isNumeral, textOf, trim, trimQuotes } from "../model/text.js";
import { argument, builtIn, Family, freeForm, type Parameter } from "./built-in.js";
import { characters, integer, number, text } from "./parameters.js";

function charged(charge: (length: number) => void): Parameter<string> {
  return {
    ...text,
    read(value): string {
      charge((value as string).length);
      return value as string;
    },
  };
}

/** A String that the function goes through, and one that it makes another of. */
const searched = charged((length) => spend(length >> 4));
const copied = charged(allocate);

function startIn(subject: string, start: number, count: number): number {
  if (count < 0) refuse(`the count ${count} is negative`);
  return checkedIndex(start, "String", subject.length, subject.length);
}

function trimSides(subject: string, sides = "b"): string {
  const side = lowerCase(sides);
  if (!/^[lrb]$/.test(side)) refuse('the side must be "l", "r" or "b"');
  return trim(subject, side !== "r", side !== "l");
}

function concatenate(values: Value[]): string {
  return values.map((value, index) => argument(copied, value, index)).join("");
}

function replace(subject: string, old: string, fresh: string): string {
  if (old === "") return subject;
  let result = "";
  let done = 0;
  for (let found; (found = subject.indexOf(old, done)) >= 0; done = found + old.length) {
    spend(1);
    allocate(fresh.length);
    result += subject.slice(done, found) + fresh;
  }
  return result + subject.slice(done);
}

function fill(subject: string, start: number, count: number, filler: string): string {
  const head = subject.slice(0, startIn(subject, start, count));
  if (filler === "") refuse("the filler is empty");
  allocate(count);
  return head.padEnd(start + count, filler) + subject.slice(start + count);
}

/** What lies between the first `open` and the next `close`. */
function boundsOf(subject: string, open: string, close: string): [start: number, end: number] | undefined {
  const found = subject.indexOf(open);
  const end = found < 0 ? -1 : subject.indexOf(close, found + open.length);
  return end < 0 ? undefined : [found + open.length, end];
}

function replaceBounded(subject: string, open: string, close: string, fresh: string): string {
  const bounds = boundsOf(subject, open, close);
  return bounds ? subject.slice(0, bounds[0]) + fresh + subject.slice(bounds[1]) : subject;
}

function padding(subject: string, width: number): string {
  const count = Math.max(0, width - subject.length);
  allocate(count);
  return " ".repeat(count);
}

const MOST_DECIMALS = 99;

function withDecimals(value: number, decimals: number): string {
  if (decimals < 0 || decimals > MOST_DECIMALS)
    refuse(`the number of decimals must be from 0 to ${MOST_DECIMALS}`);
  return Number.isFinite(value) ? printFloat("f", value, decimals) : textOf(value);
}

export const stringFunctions = new Family({
  StringLength: builtIn([text], (subject) => subject.length),
  StringCompare: builtIn([searched, text], compareBytes),
  StringConcat: freeForm(2, Infinity, concatenate),
  StringCopy: builtIn([text], (subject) => subject),
  ToUpper: builtIn([copied], upperCase),
  ToLower: builtIn([copied], lowerCase),
  TrimString: builtIn([searched, text], trimSides, 1),
  IndexOf: builtIn([searched, characters], (subject, part) => subject.indexOf(part)),
  SubString: builtIn([text, integer, integer], (subject, start, count) =>
    subject.slice(startIn(subject, start, count), start + count),
  ),
  StringGetAt: builtIn(
    [text, integer],
    (subject, index) => subject[checkedIndex(index, "String", subject.length)],
  ),
  StringReplace: builtIn([copied, characters, characters], replace),
  FillString: builtIn([copied, integer, integer, characters], fill),
  StringBoundedBy: builtIn([searched, characters, characters], (subject, open, close) =>
    subject.slice(...(boundsOf(subject, open, close) ?? [0, 0])),
  ),
  BoundedStringReplace: builtIn([copied, characters, characters, copied], replaceBounded),
  PutQuote: builtIn([copied], (subject) => `"${subject}"`),
  TrimQuotes: builtIn([text], trimQuotes),
  PadLeft: builtIn([copied, integer], (subject, width) => padding(subject, width) + subject),
  PadRight: builtIn([copied, integer], (subject, width) => subject + padding(subject, width)),
  IsStringNumeric: builtIn([searched], isNumeral),
  IntToString: builtIn([integer], String),
  DoubleToString: builtIn([number, integer], withDecimals),
});
