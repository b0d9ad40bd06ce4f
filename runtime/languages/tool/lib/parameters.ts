import type { Value } from "../../../core/model/values.js";
import { ByteArray, Queue, Stack, ToolMap, Vector } from "../model/containers.js";
import { DateTime, isInteger, isTrue, NO_NUMBER, numberOf, rankOf } from "../model/values.js";
import type { Parameter } from "./built-in.js";

const same = <Read>(value: Value): Read => value as Read;

export function instanceOf<Read>(
  type: abstract new (...values: never[]) => Read,
  name: string,
): Parameter<Read> {
  return { wanted: `a ${name}`, accepts: (value) => value instanceof type, read: same };
}

export const anything: Parameter<Value> = { wanted: "a value", accepts: () => true, read: same };
export const flag: Parameter<boolean> = { ...anything, read: isTrue };
export const text: Parameter<string> = {
  wanted: "a String",
  accepts: (value) => typeof value === "string",
  read: same,
};
export const integer: Parameter<number> = { wanted: "an integer", accepts: isInteger, read: numberOf };
export const number: Parameter<number> = {
  wanted: "a number",
  accepts: (value) => rankOf(value) !== NO_NUMBER,
  read: numberOf,
};

/** A character's code stands for that character. */
export const characters: Parameter<string> = {
  wanted: "a String or a character",
  accepts: (value) => typeof value === "string" || isInteger(value),
  read: (value) => (typeof value === "string" ? value : String.fromCharCode(numberOf(value) & 0xff)),
};

export const date = instanceOf(DateTime, "DateTime");
export const vector = instanceOf(Vector, "Vector");
export const stack = instanceOf(Stack, "Stack");
export const queue = instanceOf(Queue, "Queue");
export const map = instanceOf(ToolMap, "Map");
export const byteArray = instanceOf(ByteArray, "ByteArray");
