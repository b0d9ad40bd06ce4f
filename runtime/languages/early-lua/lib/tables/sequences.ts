/** Work on a list whose size is kept apart from its items. It is a table, or an object of the host's. */
import { spend } from "../../../../core/model/meter.js";
import { NATIVE, type Site } from "../../../../core/model/sites.js";
import type { Resumable } from "../../../../core/model/suspension.js";
import {
  isTruthy,
  SUSPENDED,
  type LuaFunction,
  type Result,
  type Value,
} from "../../../../core/model/values.js";
import { getItem } from "../../../../core/operations/indexing.js";
import { setItem } from "../../../../core/operations/storing.js";

function itemAt(list: Value, index: number): Value {
  return getItem(NATIVE, list, index) as Value;
}

export function insertAt(list: Value, position: number, size: number, value: Value): void {
  for (let index = size; index >= position; index--, spend(1))
    setItem(NATIVE, list, index + 1, itemAt(list, index));
  setItem(NATIVE, list, position, value);
}

export function removeAt(list: Value, position: number, size: number): Value {
  const removed = itemAt(list, position);
  for (let index = position; index < size; index++, spend(1))
    setItem(NATIVE, list, index, itemAt(list, index + 1));
  setItem(NATIVE, list, size, undefined);
  return removed;
}

/**
 * Quicksort around the median of three. It makes the comparisons of Lua 3.2 to 5.0 in their order, so that equal
 * items end up where they do there. `refuse` is for an order that leads out of the list.
 */
export function* sortItems(
  inner: Site,
  list: Value,
  size: number,
  isLess: LuaFunction,
  refuse: () => never,
  outcome: Result,
): Resumable {
  const ask = (left: Value, right: Value): Result => {
    spend(1);
    return isLess(inner, left, right);
  };
  const precedes = (left: number, right: number): Result => ask(itemAt(list, left), itemAt(list, right));
  const swap = (left: number, right: number): void => {
    const item = itemAt(list, left);
    setItem(NATIVE, list, left, itemAt(list, right));
    setItem(NATIVE, list, right, item);
  };
  const ranges = [1, size];
  while (ranges.length > 0) {
    const [high, low] = [ranges.pop()!, ranges.pop()!];
    if (low >= high) continue;
    if (isTruthy((yield precedes(high, low)) as Value)) swap(low, high);
    if (high - low === 1) continue;
    const middle = Math.floor((low + high) / 2);
    if (isTruthy((yield precedes(middle, low)) as Value)) swap(middle, low);
    else if (isTruthy((yield precedes(high, middle)) as Value)) swap(middle, high);
    if (high - low === 2) continue;
    const pivot = itemAt(list, middle);
    swap(middle, high - 1);
    let [up, down] = [low, high - 1];
    // These loops make most of the comparisons, so they leave the generator only to suspend.
    for (let answer: Result; ; swap(up, down)) {
      while (
        isTruthy(((answer = ask(itemAt(list, ++up), pivot)) === SUSPENDED ? yield answer : answer) as Value)
      ) {
        if (up > high) refuse();
      }
      while (
        isTruthy(((answer = ask(pivot, itemAt(list, --down))) === SUSPENDED ? yield answer : answer) as Value)
      ) {
        if (down < low) refuse();
      }
      if (down < up) break;
    }
    swap(high - 1, up);
    // The smaller side is on top, and so is sorted first.
    if (up - low < high - up) ranges.push(up + 1, high, low, up - 1);
    else ranges.push(low, up - 1, up + 1, high);
  }
  return outcome;
}
