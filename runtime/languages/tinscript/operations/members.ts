/** Members, components, elements and entries, where the path at the site does not reach them. */
import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { type Type, withArticle } from "../model/types.js";
import {
  type Dynamic,
  Hashtable,
  List,
  single,
  TinObject,
  toDynamic,
  typeOf,
  zeroOf,
} from "../model/values.js";
import { Vector } from "../model/vector.js";
import { outOfRange, stored, storeItem, toInt, toText } from "./conversions.js";
import { complain, describeObject, fail, suggestion } from "./errors.js";

const MEMBER_BYTES = 32;
const ENTRY_BYTES = 64;

function expecting(site: Site, value: Dynamic, type: Type): never {
  if (typeOf(value) === `${type}[]`) return single(value) as never;
  const advice = value instanceof Vector ? ": a component comes after a colon, as in v:x" : "";
  fail(site, `expected ${withArticle(type)}, found ${withArticle(typeOf(value))}${advice}`);
}

/** An int that holds a handle is not an object until it is stored in one. */
export function asObject(site: Site, value: Dynamic): TinObject {
  return (value as TinObject).isHandle ? (value as TinObject) : expecting(site, value, "object");
}

export function asVector(site: Site, value: Dynamic): Vector {
  return (value as Vector).isVector ? (value as Vector) : expecting(site, value, "vector3f");
}

export function membersOf(object: TinObject): [name: string, value: Dynamic][] {
  const members: [string, Dynamic][] = [];
  for (const key in object) {
    const value = key[0] === "$" ? object[key as "$"] : undefined;
    if (value !== undefined) members.push([key.slice(1), value]);
  }
  return members;
}

export function missingMember(site: Site, object: TinObject, name: string): never {
  if (!object.isAlive) fail(site, `cannot use the member '${name}' of ${describeObject(object)}`);
  const advice = suggestion(
    name,
    membersOf(object).map(([member]) => member),
  );
  fail(
    site,
    `${describeObject(object)} has no member '${name}'${advice || `: declare it first, with its type`}`,
  );
}

export function setMember(site: Site, object: TinObject, name: string, value: Dynamic): void {
  object[`$${name}`] = stored(site, object[`$${name}`] ?? missingMember(site, object, name), value);
}

export function declareMember(site: Site, object: TinObject, name: string, type: Type, size = 0): void {
  if (!object.isAlive) fail(site, `cannot declare the member '${name}' of ${describeObject(object)}`);
  const old = object[`$${name}`];
  if (old === undefined) {
    allocate(MEMBER_BYTES + name.length);
    // After a dozen stores by a computed key, V8 would make a dictionary of the object. It allows more of these.
    const value = toDynamic(type, zeroOf(type, size));
    Object.defineProperty(object, `$${name}`, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else if (typeOf(old).replace("[]", "") !== type.replace("[]", "")) {
    complain(
      site,
      `the member '${name}' of ${describeObject(object)} is already ${withArticle(typeOf(old))}`,
    );
  }
}

function describeKey(key: string): string {
  return `["${key.replaceAll("\0", '", "')}"]`;
}

export function missingEntry(site: Site, key: string): never {
  fail(site, `this hashtable has no entry ${describeKey(key)}: declare it first, with its type`);
}

/** Whether the entry is new. */
export function declareEntry(site: Site, table: Dynamic, key: string, type: Type): boolean {
  if (!(table instanceof Hashtable))
    fail(site, `entries are declared in a hashtable, not in ${withArticle(typeOf(table))}`);
  const old = table.get(key);
  if (old === undefined) {
    allocate(ENTRY_BYTES + key.length);
    table.set(key, toDynamic(type, zeroOf(type)));
  } else if (typeOf(old) !== type) {
    fail(site, `the entry ${describeKey(key)} is already ${withArticle(typeOf(old))}`);
  }
  return old === undefined;
}

/**
 * For `container[...]` where the compiler cannot tell a hashtable from an array: the key of the one, or the index of
 * the other.
 */
export function keyFor(site: Site, container: Dynamic, key: Dynamic, ...more: Dynamic[]): string | number {
  if (container instanceof List) {
    return more.length === 0
      ? toInt(site, key)
      : sumIndices(site, ...[key, ...more].map((each) => toInt(site, each)));
  }
  if (!(container instanceof Hashtable)) fail(site, `cannot index ${withArticle(typeOf(container))}`);
  return more.length === 0
    ? toText(site, key)
    : joinKeys(site, ...[key, ...more].map((each) => toText(site, each)));
}

export function sumIndices(_site: Site, ...indices: number[]): number {
  return indices.reduce((sum, index) => (sum + index) | 0);
}

export function joinKeys(_site: Site, ...keys: string[]): string {
  const key = keys.join("\0");
  allocate(key.length);
  return key;
}

/** `key` is what `keyFor` gives. */
export function readItem(site: Site, container: List | Hashtable, key: string | number): Dynamic {
  if (container instanceof Hashtable)
    return container.get(key as string) ?? missingEntry(site, key as string);
  return toDynamic(
    container.type,
    container.items[key as number] ?? outOfRange(site, container, key as number),
  );
}

export function writeItem(
  site: Site,
  container: List | Hashtable,
  key: string | number,
  value: Dynamic,
): void {
  if (container instanceof List) storeItem(site, container, key as number, value);
  else container.set(key as string, stored(site, readItem(site, container, key), value));
}
