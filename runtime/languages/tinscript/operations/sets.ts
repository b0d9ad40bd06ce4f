/** What `CObjectSet` and `CObjectGroup` do. */
import { withValue } from "../../../core/calls/results.js";
import { allocate, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Resumable } from "../../../core/model/suspension.js";
import type { Result } from "../../../core/model/values.js";
import { NONE, type TinObject } from "../model/values.js";
import { callByName, methodOf } from "./calls.js";
import { complain, contain, describeObject } from "./errors.js";

const MEMBERSHIP_BYTES = 64;
/** Past the end of any set, and still a small integer. */
const OVER = 0x3fffffff;

/** The payload of a set. */
export class Contents {
  readonly items: TinObject[] = [];
  /** Where `Next` goes on. Past the end once the walk is over. */
  following = OVER;

  next(): TinObject {
    if (this.following < this.items.length) return this.items[this.following++];
    this.following = OVER;
    return NONE;
  }
}

export function contentsOf({ payload }: TinObject): Contents | undefined {
  return payload instanceof Contents ? payload : undefined;
}

function notify(site: Site, set: TinObject, hook: string, object: TinObject): Result {
  if (!methodOf(set, hook)) return undefined;
  return withValue(
    site,
    contain(site, () => callByName(site, set, hook, [object])),
    () => undefined,
  );
}

/** Whether `object` is `set`, or holds it through any number of sets. */
function encloses(object: TinObject, set: TinObject): boolean {
  const holders = new Set([set]);
  for (const holder of holders) for (const outer of holder.sets ?? []) holders.add(outer);
  spend(holders.size);
  return holders.has(object);
}

/** Otherwise it has said why not. */
export function mayAdd(site: Site, set: TinObject, object: TinObject): boolean {
  if (!object.isAlive) complain(site, `cannot add ${describeObject(object)}`);
  else if (contentsOf(object) && encloses(object, set))
    complain(site, `${describeObject(set)} would contain itself`);
  else return true;
  return false;
}

export function insert(site: Site, set: TinObject, object: TinObject, index = Infinity): Result {
  if (object.sets?.has(set)) return undefined;
  const contents = set.payload as Contents;
  allocate(MEMBERSHIP_BYTES);
  if (index >= contents.items.length) {
    contents.items.push(object);
  } else {
    spend(contents.items.length >> 4);
    contents.items.splice(Math.max(index, 0), 0, object);
  }
  contents.following = OVER;
  (object.sets ??= new Set()).add(set);
  return notify(site, set, "OnAdd", object);
}

export function remove(site: Site, set: TinObject, object: TinObject): Result {
  if (!object.sets?.delete(set)) return undefined;
  const contents = set.payload as Contents;
  const { items, following } = contents;
  const index = items[following - 1] === object ? following - 1 : items.lastIndexOf(object);
  spend((items.length - index) >> 4);
  items.splice(index, 1);
  if (index < following && following !== OVER) contents.following--;
  return withValue(site, notify(site, set, "OnRemove", object), () => {
    if (object.owner === set && !object.sets!.has(set)) object.owner = undefined;
    return undefined;
  });
}

export function* removeAll(site: Site, set: TinObject): Resumable {
  const { items } = set.payload as Contents;
  while (items.length > 0) yield remove(site, set, items.at(-1)!);
  return undefined;
}

/** A group takes the object from its previous one. */
export function adopt(site: Site, group: TinObject, object: TinObject): Result {
  if (object.owner === group) return undefined;
  return withValue(site, object.owner && remove(site, object.owner, object), () => {
    // The previous group's hook may have destroyed either.
    if (!object.isAlive || !group.isAlive) return undefined;
    object.owner = group;
    return insert(site, group, object);
  });
}
