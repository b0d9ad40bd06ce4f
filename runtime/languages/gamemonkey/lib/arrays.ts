import { allocate, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { isInt } from "../../c-like/numbers.js";
import { ARRAY, LibraryValue } from "../values.js";
import { libraryMetatable } from "./metatable.js";
import { fail, intAt, refuse } from "./parameters.js";

const SLOT_BYTES = 8;
/** V8 ends the process, with no exception, when an array outgrows about four times this. */
const LARGEST_SIZE = 2 ** 25;

/** Has a fixed size: reading outside it gives null, and writing there does nothing. */
class FixedArray extends LibraryValue<Value[]> {
  /** Compiled code reads and overwrites items here, as it does those of a table. */
  readonly arr = this.payload;

  get typeId(): number {
    return ARRAY;
  }

  keys(): Iterator<Value> {
    return this.payload.keys();
  }

  getIndex(key: Value): Value {
    return isInt(key) && key >= 0 && key < this.payload.length ? this.payload[key] : undefined;
  }

  setIndex(key: Value, value: Value): void {
    if (isInt(key) && key >= 0 && key < this.payload.length) this.payload[key] = value;
  }
}

function itemsOf(site: Site, self: Value): Value[] {
  return self instanceof FixedArray ? self.payload : refuse(site, self, "this", "array");
}

function resize(site: Site, self: Value, size: Value = 0): undefined {
  const items = itemsOf(site, self);
  const wanted = Math.max(0, intAt(site, size, 0));
  allocate(SLOT_BYTES * Math.max(0, wanted - items.length));
  if (wanted > LARGEST_SIZE) fail(site, `an array holds at most ${LARGEST_SIZE} items`);
  spend(wanted >> 4);
  while (items.length < wanted) items.push(undefined);
  items.length = wanted;
}

/** The part of the range that would be read or written outside the array is left out. */
function move(items: Value[], to: number, from: number, count: number): undefined {
  const skipped = Math.max(0, -to, -from);
  spend(items.length >> 4);
  if (count > skipped) items.copyWithin(to + skipped, from + skipped, from + count);
}

function shift(site: Site, self: Value, distance: Value): undefined {
  const items = itemsOf(site, self);
  const by = intAt(site, distance, 0);
  move(items, by, 0, items.length);
  if (by < 0) items.fill(undefined, by);
  else items.fill(undefined, 0, by);
}

export function array(site: Site, size: Value): Value {
  const result = new FixedArray([], libraryMetatable());
  resize(site, result, size);
  return result;
}

export function arrayMethods(): Record<string, LuaFunction> {
  return {
    Size: (site, self) => itemsOf(site, self).length,
    Resize: resize,
    Shift: shift,
    Move: (site, self, to, from, count) =>
      move(itemsOf(site, self), intAt(site, to, 0), intAt(site, from, 1), intAt(site, count, 2)),
  };
}
