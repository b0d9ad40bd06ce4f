import { current } from "../../core/model/current.js";
import { defineField, registerField } from "../../core/tables/fields.js";
import type { State } from "../../core/model/state.js";
import { newTable } from "../../core/model/new-table.js";
import type { LuaFunction, Table, Value } from "../../core/model/values.js";

/** What GameMonkey keeps for each state, beside the globals. */
class Machine {
  /** By type id: what `value.name` gives when the value has no such field. */
  readonly typeVariables: (Table | undefined)[] = [];
  /** By type id: operators that scripts have registered. */
  readonly typeOperators: (Map<string, LuaFunction> | undefined)[] = [];
  /** Whether code that may wait has been loaded. Until then, threads need not be suspendable. */
  expectsWaiting = false;
  readonly floatKeys = new Map<number | string, Value>();

  defineVariables(typeId: number, variables: Record<string, Value>): void {
    const table = (this.typeVariables[typeId] ??= newTable());
    for (const [name, value] of Object.entries(variables)) defineField(table, registerField(name), value);
  }
}

export function machine(state: State = current.state): Machine {
  return (state.language ??= new Machine()) as Machine;
}
