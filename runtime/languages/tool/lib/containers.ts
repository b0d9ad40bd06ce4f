import { spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { ByteArray, type List, mapKey, type Vector, vectorOf } from "../model/containers.js";
import { refuse } from "../model/halt.js";
import { byte, double, DWord, NO_NUMBER, numberOf, rankOf } from "../model/values.js";
import { builtIn, Family, type Parameter } from "./built-in.js";
import { anything, byteArray, characters, integer, map, queue, stack, vector } from "./parameters.js";

const add = (list: List, item: Value): void => list.add(item);
const clear = (list: List): void => list.clear();

function numbersIn({ items }: Vector): Value[] {
  spend(items.length);
  return items.filter((item) => rankOf(item) !== NO_NUMBER);
}

/** The number that `sign` puts furthest out, with its own type. */
function extreme(subject: Vector, sign: number): Value {
  const numbers = numbersIn(subject);
  return numbers.reduce(
    (best, each) => (sign * numberOf(each) > sign * numberOf(best) ? each : best),
    numbers[0],
  );
}

function average(subject: Vector): Value {
  const numbers = numbersIn(subject).map(numberOf);
  return numbers.length === 0
    ? undefined
    : double(numbers.reduce((sum, each) => sum + each) / numbers.length);
}

function keyValue(key: string | number): Value {
  return typeof key === "number" && key > 0x7fffffff ? new DWord(key) : key;
}

/** Each is at most 255. */
const bytes: Parameter<ArrayLike<number>> = {
  wanted: "a Byte, a String or a ByteArray",
  accepts: (value) => value instanceof ByteArray || characters.accepts(value),
  read: (value) =>
    value instanceof ByteArray
      ? value.items.slice()
      : Uint8Array.from(characters.read(value), (character) => character.charCodeAt(0)),
};

function insertBytes(subject: ByteArray, index: number, added: ArrayLike<number>): void {
  const { items } = subject;
  const start = subject.position(index, items.length);
  subject.reserve(added.length);
  spend((items.length - start) >> 2);
  const rest = items.splice(start);
  for (let offset = 0; offset < added.length; offset++) items.push(added[offset]);
  for (const each of rest) items.push(each);
}

function removeBytes(subject: ByteArray, start: number, count = 1): void {
  if (count < 0) refuse(`the count ${count} is negative`);
  subject.remove(subject.position(start), count);
}

export const containerFunctions = new Family({
  VectorAddItem: builtIn([vector, anything], add),
  VectorGetAtIndex: builtIn([vector, integer], (subject, index) => subject.items[subject.position(index)]),
  VectorSetAtIndex: builtIn([vector, integer, anything], (subject, index, item) => {
    subject.items[subject.position(index)] = item;
  }),
  VectorDelAtIndex: builtIn([vector, integer], (subject, index) =>
    subject.remove(subject.position(index), 1),
  ),
  VectorClear: builtIn([vector], clear),
  Max: builtIn([vector], (subject) => extreme(subject, 1)),
  Min: builtIn([vector], (subject) => extreme(subject, -1)),
  Avg: builtIn([vector], average),

  StackPush: builtIn([stack, anything], add),
  StackPop: builtIn([stack], ({ items }) => items.pop()),
  StackPeek: builtIn([stack], ({ items }) => items.at(-1)),
  StackClear: builtIn([stack], clear),
  EnQueue: builtIn([queue, anything], add),
  DeQueue: builtIn([queue], (subject) => subject.take()),
  QueueClear: builtIn([queue], clear),

  MapFindByKey: builtIn([map, anything], (subject, key) => subject.get(key)),
  MapHasKey: builtIn([map, anything], ({ payload }, key) => payload.has(mapKey(key))),
  MapRemoveKey: builtIn([map, anything], ({ payload }, key) => payload.delete(mapKey(key))),
  MapClear: builtIn([map], ({ payload }) => payload.clear()),
  MapKeys: builtIn([map], ({ payload }) => vectorOf(Array.from(payload.keys(), keyValue))),

  ByteArrayGetAtIndex: builtIn([byteArray, integer], (subject, index) =>
    byte(subject.items[subject.position(index)]),
  ),
  ByteArraySetAtIndex: builtIn([byteArray, integer, integer], (subject, index, item) => {
    subject.items[subject.position(index)] = item & 0xff;
  }),
  ByteArrayAppend: builtIn([byteArray, bytes], (subject, added) => insertBytes(subject, subject.size, added)),
  ByteArrayInsertAtIndex: builtIn([byteArray, integer, bytes], insertBytes),
  ByteArrayDelAtIndex: builtIn([byteArray, integer, integer], removeBytes, 1),
  ByteArrayClear: builtIn([byteArray], clear),
});
