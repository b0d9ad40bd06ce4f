/**
 * GameMonkey's values in the shared representation. An int is a number that fits 32 bits. A float is any
 * other number or a `Float` box. Booleans come only from Lua and the host, and count as the ints 1 and 0.
 */
import { isSafeInteger } from "../../core/numbers/numbers.js";
import { Float, isTable, Userdata, type Value } from "../../core/model/values.js";

/** Type ids, as `typeId` gives them. A binary operator is that of the operand with the higher id. */
export const NULL = 0;
export const INT = 1;
export const FLOAT = 2;
export const STRING = 3;
export const TABLE = 4;
export const FUNCTION = 5;
export const ARRAY = 7;
export const VECTOR = 8;
export const HOST_OBJECT = 9;

const typeNames = [
  "null",
  "int",
  "float",
  "string",
  "table",
  "function",
  "gmState",
  "array",
  "Vector3",
  "object",
];

/** A value of a type that a GameMonkey library defines. */
export abstract class LibraryValue<Payload = unknown> extends Userdata<Payload> {
  abstract get typeId(): number;
  abstract getIndex(key: Value): Value;
  abstract setIndex(key: Value, value: Value): void;
  /** The keys of its parts. */
  abstract keys(): Iterator<Value>;
  getField?(name: string): Value;
  setField?(name: string, value: Value): void;
  /** The type's own operator of this name, if it has one. */
  operator?(name: string): ((left: Value, right: Value) => Value) | undefined;
  toText?(): string;
}

export function typeIdOf(value: Value): number {
  if (typeof value === "number") return (value | 0) === value ? INT : FLOAT;
  if (typeof value === "string") return STRING;
  if (typeof value === "object") {
    if (isTable(value)) return TABLE;
    if (value instanceof Float) return FLOAT;
    return value instanceof LibraryValue ? value.typeId : HOST_OBJECT;
  }
  if (typeof value === "function") return FUNCTION;
  if (value === undefined) return NULL;
  return typeof value === "boolean" ? INT : FLOAT;
}

export function typeNameOf(value: Value): string {
  const id = typeIdOf(value);
  const name = id === HOST_OBJECT ? (value as Userdata).meta?.$__name : undefined;
  return typeof name === "string" ? name : typeNames[id];
}

/** Of null, an int or a float. Null counts as 0 beside a number. */
export function numberOf(value: Value): number {
  if (typeof value === "number") return value;
  return value instanceof Float ? value.value : Number(value ?? 0);
}

export function singleOf(value: Value): number {
  return Math.fround(numberOf(value));
}

/** The float with this value, which is already rounded to 32 bits. */
export function boxSingle(value: number): number | Float {
  return isSafeInteger(value) ? new Float(value) : value;
}

/** For a variable that holds floats as bare doubles: NaN, with the value in `spare`, if it is anything else. */
export function split(value: Value, spare: { value: Value }): number {
  spare.value = value;
  return typeIdOf(value) === FLOAT ? numberOf(value) : NaN;
}

/** The float nearest to this value. */
export function single(value: number): number | Float {
  return boxSingle(Math.fround(value));
}
