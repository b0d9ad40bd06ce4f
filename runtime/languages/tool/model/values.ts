/**
 * TOOL's scalars in the shared representation. A Long is a number that fits 32 bits, and a Double is any other
 * number or a `Float` box. The Bytes 0 and 1, which are also its booleans, are `false` and `true`.
 */
import { Float, isTable, type Table, Userdata, type Value } from "../../../core/model/values.js";
import { recordOf } from "../../../core/tables/table.js";
import { isInt } from "../../c-like/numbers.js";
import { textOf } from "./text.js";

let printingMetatable: Table | undefined;

/** Through it, a prompt and other languages show a value. */
function printing(): Table {
  return (printingMetatable ??= recordOf({ __metatable: false, __tostring: (_, value) => textOf(value) }));
}

/** A value of a type that only TOOL has. */
export abstract class ToolValue<Payload = unknown> extends Userdata<Payload> {
  constructor(payload: Payload, meta: Table = printing()) {
    super(payload, meta);
  }

  abstract get typeName(): string;
}

/** It never changes, so sharing it is as good as copying it. */
export abstract class Scalar extends ToolValue<number> {}

/** From 2 to 255. Make one with `byte`. */
class Byte extends Scalar {
  get typeName(): string {
    return "Byte";
  }
}

export class DWord extends Scalar {
  get typeName(): string {
    return "DWORD";
  }
}

/** What a local clock shows, as seconds since 1970 in a calendar without summer time. */
export class DateTime extends Scalar {
  get typeName(): string {
    return "DateTime";
  }
}

/** As in Windows, red is the lowest byte. */
export class Color extends Scalar {
  get typeName(): string {
    return "Color";
  }
}

export class Handle extends Scalar {
  get typeName(): string {
    return "Handle";
  }
}

const bytes: Value[] = [false, true];

/** The Byte with the low eight bits of `value`. */
export function byte(value: number): Value {
  return (bytes[value & 0xff] ??= new Byte(value & 0xff));
}

export function double(value: number): number | Float {
  return (value | 0) === value ? new Float(value) : value;
}

/** The numeric types, in the order of promotion. */
export const NO_NUMBER = 0;
export const BYTE = 1;
export const LONG = 2;
export const DWORD = 3;
export const DOUBLE = 4;

export function rankOf(value: Value): number {
  if (typeof value === "number") return isInt(value) ? LONG : DOUBLE;
  if (value instanceof Float || typeof value === "bigint") return DOUBLE;
  if (typeof value === "boolean" || value instanceof Byte) return BYTE;
  return value instanceof DWord ? DWORD : NO_NUMBER;
}

/** A Byte, a Long or a DWORD. */
export function isInteger(value: Value): boolean {
  const rank = rankOf(value);
  return rank !== NO_NUMBER && rank !== DOUBLE;
}

/** Of a number or any other `Scalar`. */
export function numberOf(value: Value): number {
  if (typeof value === "number") return value;
  if (value instanceof Float) return value.value;
  return value instanceof Scalar ? value.payload : Number(value);
}

export function isTrue(value: Value): boolean {
  if (typeof value === "number") return value !== 0;
  if (typeof value !== "object") return value !== undefined && value !== false;
  return (
    !(value instanceof Float || value instanceof DWord || value instanceof Handle) || numberOf(value) !== 0
  );
}

export function typeNameOf(value: Value): string {
  if (value instanceof ToolValue) return value.typeName;
  if (value === undefined) return "null";
  if (typeof value === "string") return "String";
  if (typeof value === "function") return "function";
  return ["host object", "Byte", "Long", "DWORD", "Double"][rankOf(value)];
}

/** An object of the host's, or a table from another language. */
export function isForeign(value: Value): boolean {
  return isTable(value) || (value instanceof Userdata && !(value instanceof ToolValue));
}
