import { allocate, spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { described, refuse } from "./halt.js";
import { isInteger, numberOf, ToolValue } from "./values.js";

const SLOT_BYTES = 8;
const CONTAINER_BYTES = 64;
/** V8 ends the process, with no exception, when an array outgrows about eight times this. */
const LARGEST_SIZE = 2 ** 24;

export abstract class Container<Payload = unknown> extends ToolValue<Payload> {
  constructor(payload: Payload) {
    allocate(CONTAINER_BYTES);
    super(payload);
  }

  abstract get size(): number;

  /** Call it before adding `count` items. */
  reserve(count: number, bytesEach = SLOT_BYTES): void {
    allocate(count * bytesEach);
    if (this.size + count > LARGEST_SIZE) refuse(`a ${this.typeName} holds at most ${LARGEST_SIZE} items`);
  }
}

/** `last` is the highest index allowed. */
export function checkedIndex(index: Value, owner: string, size: number, last = size - 1): number {
  if (!isInteger(index)) refuse(`an index must be an integer, not ${described(index)}`);
  const position = numberOf(index);
  if (position < 0 || position > last) refuse(`index ${position} is outside a ${owner} of size ${size}`);
  return position;
}

export abstract class List<Item extends Value = Value> extends Container<Item[]> {
  constructor(items: Item[] = []) {
    super(items);
  }

  get size(): number {
    return this.payload.length;
  }

  /** From the first that was added. */
  get items(): Item[] {
    return this.payload;
  }

  add(item: Item): undefined {
    this.reserve(1);
    this.payload.push(item);
  }

  clear(): undefined {
    this.items.length = 0;
  }

  position(index: Value, last?: number): number {
    return checkedIndex(index, this.typeName, this.size, last);
  }

  remove(start: number, count: number): undefined {
    spend((this.size - start) >> 4);
    this.items.splice(start, count);
  }

  fill(count: number, item: Item): this {
    if (count < 0) refuse(`the size ${count} is negative`);
    this.reserve(count);
    while (this.size < count) this.payload.push(item);
    return this;
  }
}

export class Vector extends List {
  get typeName(): string {
    return "Vector";
  }
}

export class Stack extends List {
  get typeName(): string {
    return "Stack";
  }
}

/** Taken items are dropped in batches, because `shift` copies a long array. */
export class Queue extends List {
  private taken = 0;

  get typeName(): string {
    return "Queue";
  }

  override get size(): number {
    return this.payload.length - this.taken;
  }

  override get items(): Value[] {
    this.dropTaken();
    return this.payload;
  }

  take(): Value {
    if (this.size === 0) return undefined;
    const item = this.payload[this.taken++];
    if (this.taken > this.size) this.dropTaken();
    return item;
  }

  private dropTaken(): void {
    this.payload.splice(0, this.taken);
    this.taken = 0;
  }
}

/** Its items are plain numbers. */
export class ByteArray extends List<number> {
  get typeName(): string {
    return "ByteArray";
  }
}

export class ToolMap extends Container<Map<string | number, Value>> {
  constructor() {
    super(new Map());
  }

  get typeName(): string {
    return "Map";
  }

  get size(): number {
    return this.payload.size;
  }

  get(key: Value): Value {
    return this.payload.get(mapKey(key));
  }

  set(key: Value, value: Value): undefined {
    const { size } = this;
    if (size >= LARGEST_SIZE - 1) this.reserve(2);
    if (this.payload.set(mapKey(key), value).size > size) allocate(4 * SLOT_BYTES);
  }
}

/** A Byte, a Long and a DWORD with the same value are one key. */
export function mapKey(key: Value): string | number {
  if (typeof key === "string") return key;
  return isInteger(key)
    ? numberOf(key)
    : refuse(`a key must be a String or an integer, not ${described(key)}`);
}

export function vectorOf(items: Value[]): Vector {
  const vector = new Vector();
  for (const item of items) vector.add(item);
  return vector;
}
