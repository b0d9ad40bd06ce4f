import { spend } from "../../core/model/meter.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { SUSPENDED, type LuaFunction, type Value } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import { getItem } from "../../core/operations/indexing.js";
import { setItem } from "../../core/operations/storing.js";

/** A split more uneven than this, in a range longer than `SHORT_RANGE`, makes later pivots random. */
const IMBALANCE = 128;
const SHORT_RANGE = 100;

/** The comparison that comes next. */
const enum Stage {
  Ends,
  MiddleAndLow,
  MiddleAndHigh,
  Upwards,
  Downwards,
}

/**
 * A median-of-three quicksort. Scripts can see which pairs are compared, and so where ties end up: both must
 * be as in Lua. V8 optimises the loops of a generator poorly, so it keeps its place in fields instead.
 */
export class Quicksort {
  private readonly pending: number[] = [];
  private stage = Stage.Ends;
  private low = 1;
  private middle: number;
  private up = 0;
  private down = 0;
  private pivot: Value = undefined;
  private isRandom = false;

  /** `arr` is the array of `list`, or empty. Reading and writing `list` must not suspend. */
  constructor(
    private readonly site: Site,
    private readonly list: Value,
    private readonly arr: Value[],
    private high: number,
  ) {
    this.middle = (1 + high) >>> 1;
  }

  /** False if a comparison was suspended. The next run starts by asking for that one again. */
  run(inner: Site, less: LuaFunction): boolean {
    do {
      if (this.stage < Stage.Upwards && !this.orderThree(inner, less)) return false;
      if (this.stage >= Stage.Upwards && !this.split(inner, less)) return false;
    } while (this.takeRange());
    return true;
  }

  private orderThree(inner: Site, less: LuaFunction): boolean {
    const { low, middle, high } = this;
    for (; this.stage < Stage.Upwards; this.stage++) {
      const first = this.stage === Stage.Ends ? low : middle;
      const second = this.stage === Stage.MiddleAndLow ? low : high;
      const one = this.stage === Stage.MiddleAndHigh ? this.pivot : (this.pivot = this.read(first));
      const other = this.read(second);
      const verdict = second === low ? less(inner, one, other) : less(inner, other, one);
      if (verdict === SUSPENDED) return false;
      if (verdict !== false && verdict !== undefined) {
        this.write(first, other);
        this.write(second, one);
        if (second === low) this.stage++;
      }
      if (high - low < (this.stage === Stage.MiddleAndHigh ? 3 : 2)) return true;
    }
    // The pivot waits next to the high end while the rest is split around it.
    this.pivot = this.read(middle);
    this.write(middle, this.read(high - 1));
    this.write(high - 1, this.pivot);
    this.up = low + 1;
    this.down = high - 2;
    return true;
  }

  private split(inner: Site, less: LuaFunction): boolean {
    const { pivot, high } = this;
    let { up, down } = this;
    let isUpwards = this.stage === Stage.Upwards;
    let left = isUpwards ? undefined : this.read(up);
    for (;;) {
      const value = this.read(isUpwards ? up : down);
      const verdict = isUpwards ? less(inner, value, pivot) : less(inner, pivot, value);
      if (verdict === SUSPENDED) {
        this.up = up;
        this.down = down;
        this.stage = isUpwards ? Stage.Upwards : Stage.Downwards;
        return false;
      }
      if (verdict !== false && verdict !== undefined) {
        if (isUpwards ? up++ === high - 1 : down-- < up)
          libraryError(this.site, "invalid order function for sorting");
        continue;
      }
      if (isUpwards) left = value;
      else if (down < up) break;
      else {
        this.write(up++, value);
        this.write(down--, left);
      }
      isUpwards = !isUpwards;
    }
    this.write(high - 1, left);
    this.write(up, pivot);
    this.addSides(up);
    return true;
  }

  /** The shorter side goes first, which also keeps `pending` short. */
  private addSides(at: number): void {
    const { low, high, pending } = this;
    const isLowShorter = at - low < high - at;
    if (isLowShorter && at + 1 < high) pending.push(at + 1, high);
    if (low < at - 1) pending.push(low, at - 1);
    if (!isLowShorter && at + 1 < high) pending.push(at + 1, high);
    const shorter = isLowShorter ? at - low : high - at;
    this.isRandom ||= high - low - shorter - 1 >= (shorter + 1) * IMBALANCE;
    if (typeof this.pivot === "number") spend(high - low);
  }

  private takeRange(): boolean {
    if (this.pending.length === 0) return false;
    this.high = this.pending.pop()!;
    this.low = this.pending.pop()!;
    const span = this.high - this.low;
    const isRandom = this.isRandom && span >= SHORT_RANGE;
    this.middle = this.low + (isRandom ? (span * (0.25 + Math.random() / 2)) | 0 : span >> 1);
    this.stage = Stage.Ends;
    return true;
  }

  private read(index: number): Value {
    return this.arr[index] ?? this.readThrough(index);
  }

  /** `__len` may claim any length, so one split may never end. */
  private readThrough(index: number): Value {
    spend(1);
    return getItem(NATIVE, this.list, index) as Value;
  }

  private write(index: number, value: Value): void {
    if (this.arr[index] === undefined) setItem(NATIVE, this.list, index, value);
    else this.arr[index] = value;
  }
}
