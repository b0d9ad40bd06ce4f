/** What nearly every script uses: output, halting, and the names of the types. */
import { allocate, spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { printLine } from "../../../lib/streams.js";
import { truncate } from "../../c-like/numbers.js";
import { ByteArray, Container, Queue, Stack, ToolMap, Vector } from "../model/containers.js";
import { refuse } from "../model/halt.js";
import { leadingNumber, textOf, withoutLineEnd } from "../model/text.js";
import { throwText } from "../model/thrown.js";
import {
  byte,
  Color,
  DateTime,
  DOUBLE,
  double,
  DWord,
  Handle,
  isInteger,
  NO_NUMBER,
  numberOf,
  rankOf,
  Scalar,
} from "../model/values.js";
import { argument, builtIn, Family, freeForm, type Parameter } from "./built-in.js";
import { anything, integer, number, text } from "./parameters.js";
import { pause } from "./sleep.js";

function echo(value: Value): void {
  const line = textOf(value);
  spend(line.length >> 4);
  printLine(withoutLineEnd(line));
}

function format(values: Value[]): string {
  const pattern = argument(text, values[0], 0);
  allocate(pattern.length);
  let next = 1;
  return pattern.replace(/%%?/g, (mark) => {
    const written = mark === "%%" || next >= values.length ? "%" : textOf(values[next++]);
    allocate(written.length);
    return written;
  });
}

const convertible: Parameter<number> = {
  wanted: "a number or a String",
  accepts: (value) =>
    typeof value === "string" ||
    rankOf(value) !== NO_NUMBER ||
    (value instanceof Scalar && !(value instanceof DateTime)),
  read: (value) => (typeof value === "string" ? leadingNumber(value) : numberOf(value)),
};

function long(values: Value[]): number {
  const value = values.length === 0 ? 0 : argument(convertible, values[0], 0);
  return rankOf(values[0]) === DOUBLE ? truncate(value) : value | 0;
}

function color(values: Value[]): Color {
  if (values.length === 0) return new Color(0xffffff);
  if (values.length === 1) return new Color(argument(convertible, values[0], 0) & 0xffffff);
  if (values.length === 2) refuse("it takes one number, or three for red, green and blue");
  const [red, green, blue] = values.map((value, index) => argument(integer, value, index) & 0xff);
  return new Color(red | (green << 8) | (blue << 16));
}

const sized: Parameter<number> = {
  wanted: "a String or a container",
  accepts: (value) => typeof value === "string" || value instanceof Container,
  read: (value) => (typeof value === "string" ? value.length : (value as Container).size),
};

export const basicFunctions = new Family(
  {
    Echo: builtIn([anything], echo),
    StringFormat: freeForm(1, Infinity, format),
    Throw: freeForm(1, 1, ([value], site) => throwText(site, textOf(value))),
    Sleep: freeForm(1, 1, ([duration], site) => pause(site, argument(number, duration, 0))),
    SizeOf: builtIn([sized], (size) => size),
    FreeObject: builtIn([anything], () => {}),
    NullValue: builtIn([], () => {}),
    Long: freeForm(0, 1, long),
    Double: builtIn([convertible], (value = 0) => double(value), 1),
    Byte: builtIn([convertible], (value = 0) => byte(value), 1),
    DWORD: builtIn([convertible], (value = 0) => new DWord(value >>> 0), 1),
    Handle: builtIn([convertible], (value) => new Handle(value >>> 0)),
    Color: freeForm(0, 3, color),
    String: builtIn([anything], (value = "") => (isInteger(value) ? "" : textOf(value)), 1),
    Vector: builtIn([integer], (size = 0) => new Vector().fill(size, undefined), 1),
    Stack: builtIn([], () => new Stack()),
    Queue: builtIn([], () => new Queue()),
    Map: builtIn([], () => new ToolMap()),
    ByteArray: builtIn([integer, integer], (size = 0) => new ByteArray().fill(size, 0), 2),
  },
  { true: true, false: false, TRUE: true, FALSE: false },
);
