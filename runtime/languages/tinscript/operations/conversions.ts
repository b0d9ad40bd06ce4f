/** Each takes a dynamic value, and gives a typed one. The usual case is apart, because V8 inlines by size. */
import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { Float } from "../../../core/model/values.js";
import { truncate } from "../../c-like/numbers.js";
import { machineOf } from "../model/machine.js";
import { whyNoConversion } from "../model/operator-rules.js";
import { floatText, readBool, readFloat, readInt, readVector, vectorText } from "../model/text.js";
import { isScalar, type Type } from "../model/types.js";
import {
  type Dynamic,
  Hashtable,
  List,
  NONE,
  single,
  TinObject,
  toDynamic,
  type Typed,
  typeOf,
} from "../model/values.js";
import { Vector } from "../model/vector.js";
import { complain, fail } from "./errors.js";

export type Conversion = (site: Site, value: Dynamic) => Typed;

function otherwise(site: Site, value: Dynamic, type: Type): never {
  if (value instanceof List && isScalar(type)) return convert(site, single(value), type) as never;
  fail(site, whyNoConversion(typeOf(value), type));
}

/** Text that is about to be read through. */
function charged(text: string): string {
  spend(text.length >> 3);
  return text;
}

export function toInt(site: Site, value: Dynamic): number {
  return typeof value === "number" ? truncate(value) : otherToInt(site, value);
}

function otherToInt(site: Site, value: Dynamic): number {
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value === "string") return readInt(charged(value));
  if (value instanceof Float) return value.value | 0;
  if (value instanceof TinObject) return value.isAlive ? value.id : 0;
  return otherwise(site, value, "int");
}

export function toFloat(site: Site, value: Dynamic): number {
  return typeof value === "number" ? Math.fround(value) : otherToFloat(site, value);
}

function otherToFloat(site: Site, value: Dynamic): number {
  if (value instanceof Float) return value.value;
  if (typeof value === "boolean") return value ? 1 : 0;
  return typeof value === "string" ? readFloat(charged(value)) : otherwise(site, value, "float");
}

export function toBool(site: Site, value: Dynamic): boolean {
  return typeof value === "boolean" ? value : otherToBool(site, value);
}

function otherToBool(site: Site, value: Dynamic): boolean {
  if (typeof value === "number") return value !== 0;
  if (typeof value === "string") return readBool(value);
  if (value instanceof TinObject) return value.isAlive;
  if (value instanceof Float) return value.value !== 0;
  if (value instanceof Vector) return value.x !== 0 || value.y !== 0 || value.z !== 0;
  return otherwise(site, value, "bool");
}

export function toText(site: Site, value: Dynamic): string {
  return typeof value === "string" ? value : otherToText(site, value);
}

function otherToText(site: Site, value: Dynamic): string {
  if (typeof value === "number") return (value | 0) === value ? String(value) : floatText(value);
  if (typeof value === "boolean") return String(value);
  if (value instanceof Float) return floatText(value.value);
  if (value instanceof TinObject) return String(value.id);
  return value instanceof Vector ? vectorText(value) : otherwise(site, value, "string");
}

export function toObject(site: Site, value: Dynamic): TinObject {
  return (value as TinObject).isHandle ? (value as TinObject) : otherToObject(site, value);
}

/** From an int, only a live handle. From text, any. */
function otherToObject(site: Site, value: Dynamic): TinObject {
  if (typeof value !== "string" && typeOf(value) !== "int") return otherwise(site, value, "object");
  const id = toInt(site, value);
  return machineOf().objects.get(id) ?? (typeof value === "string" && id !== 0 ? new TinObject(id) : NONE);
}

export function toVector(site: Site, value: Dynamic): Vector {
  return (value as Vector).isVector ? (value as Vector) : otherToVector(site, value);
}

function otherToVector(site: Site, value: Dynamic): Vector {
  if (typeof value !== "string") return otherwise(site, value, "vector3f");
  const vector = readVector(charged(value));
  if (!vector) complain(site, `"${value}" is not a vector3f, which is written "1 2 3" or "1, 2, 3"`);
  return vector ?? new Vector(0, 0, 0);
}

const toScalar = {
  int: toInt,
  float: toFloat,
  bool: toBool,
  string: toText,
  object: toObject,
  vector3f: toVector,
};

export function conversionTo(type: Type): Conversion {
  if (isScalar(type)) return toScalar[type];
  return (site, value) => (typeOf(value) === type ? (value as Typed) : otherwise(site, value, type));
}

export function convert(site: Site, value: Dynamic, type: Type): Typed {
  return conversionTo(type)(site, value);
}

/** What a member or an entry that holds `old` holds once `value` is stored in it. */
export function stored(site: Site, old: Dynamic, value: Dynamic): Dynamic {
  if (old instanceof Vector) return old.set(toVector(site, value));
  if (old instanceof Hashtable) fail(site, "a hashtable cannot be assigned to: set its entries one by one");
  if (old instanceof List) {
    storeItem(site, old, 0, value);
    return old;
  }
  const type = typeOf(old);
  return toDynamic(type, convert(site, value, type));
}

export function storeItem(site: Site, list: List, index: number, value: Dynamic): void {
  const old = list.items[index] ?? outOfRange(site, list, index);
  if (old instanceof Vector) old.set(toVector(site, value));
  else list.items[index] = convert(site, value, list.type);
}

export function outOfRange(site: Site, { items }: List, index: number): never {
  fail(site, `index ${index} is outside this array, which has ${items.length} elements`);
}
