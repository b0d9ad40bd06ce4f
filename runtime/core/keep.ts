import { current } from "./current.js";
import type { LuaFunction, Value } from "./values.js";

/** A reload must reach the top-level variables that a chunk's functions share, so compiled code lists them. */

export interface Variable {
  get(): Value;
  /** Absent if it is never assigned again. */
  set?(value: Value): void;
}

/** For a variable that is never assigned again. During a reload, gives the table that it held before. */
export function keep(main: LuaFunction, name: string, value: Value): Value {
  const kept = current.state.reloading?.(main, name, value) ?? value;
  keepVariable(main, name, () => kept);
  return kept;
}

export function keepVariable(
  main: LuaFunction,
  name: string,
  get: Variable["get"],
  set?: Variable["set"],
): void {
  (main.variables ??= new Map()).set(name, { get, set });
}
