import { runtimeError } from "../../core/calls/errors.js";
import { metamethod } from "../../core/tables/metatables.js";
import { spend } from "../../core/model/meter.js";
import { allValues } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { rawGet } from "../../core/tables/table.js";
import { Cursor, itemAfter } from "../../core/tables/traversal.js";
import { isTable, type LuaFunction, type Table, type Value, type Values } from "../../core/model/values.js";
import { isInt } from "../c-like/numbers.js";
import { describeOperand } from "./functions.js";
import { fromKey } from "./keys.js";
import { LibraryValue } from "./values.js";

/** A `foreach` under way. `advance` says whether there was another entry. */
export interface Walk {
  key: Value;
  value: Value;
  advance(): boolean;
}

/** Int keys come first, in rising order, as the reference gives those of a list however it was filled. */
class TableWalk implements Walk {
  key: Value = undefined;
  value: Value = undefined;
  /** The array index visited last. */
  private index = -1;
  /** The keys beyond the array, last first, once that is done. */
  private rest: Value[] | undefined = undefined;

  constructor(private readonly table: Table) {}

  advance(): boolean {
    const { table } = this;
    if (this.rest !== undefined) return this.advanceBeyondArray();
    const index = itemAfter(table, this.index);
    if (index >= table.arr.length) return this.advanceBeyondArray();
    this.key = this.index = index;
    this.value = table.arr[index];
    return true;
  }

  private advanceBeyondArray(): boolean {
    const rest = (this.rest ??= keysBeyondArray(this.table, this.index).toReversed());
    while (rest.length > 0) {
      const key = rest.pop();
      this.key = fromKey(key);
      if ((this.value = rawGet(this.table, key)) !== undefined) return true;
    }
    return false;
  }
}

/** An insertion may have moved the keys up to `visited` out of the array. */
function keysBeyondArray(table: Table, visited: number): Value[] {
  const cursor = new Cursor(table);
  const ints: number[] = [];
  const others: Value[] = [];
  cursor.index = table.arr.length - 1;
  for (let key; (key = cursor.next()) !== undefined;) {
    if (!isInt(key)) others.push(key);
    else if (key < 0 || key > visited) ints.push(key);
  }
  spend(ints.length + others.length);
  return ints.length === 0 ? others : [...ints.toSorted((first, second) => first - second), ...others];
}

/** Over a host object, as Lua's `pairs` goes. */
function hostWalk(site: Site, subject: Value, pairs: LuaFunction): Walk {
  const [next, invariant, first] = allValues(pairs(site | WANTS_ALL, subject) as Values);
  return {
    key: first,
    value: undefined,
    advance(): boolean {
      [this.key, this.value] = allValues(
        (next as LuaFunction)(site | WANTS_ALL, invariant, this.key) as Values,
      );
      return this.key !== undefined;
    },
  };
}

export function walk(site: Site, subject: Value): Walk {
  if (isTable(subject)) return new TableWalk(subject);
  const pairs = subject instanceof LibraryValue ? undefined : metamethod(subject, "$__pairs");
  if (typeof pairs === "function") return hostWalk(site, subject, pairs);
  runtimeError(site, `foreach expression has no iterator function: ${describeOperand(site, subject)}`);
}
