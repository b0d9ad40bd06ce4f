import type { State } from "../core/model/state.js";
import type { Table } from "../core/model/values.js";
import { addMissing } from "../lib/install.js";
import { modules } from "../lib/package/require.js";

/** Lets `require` give a module when no searcher finds its name. `create` runs once in a state, on first need. */
export function offer(state: State, name: string, create: (state: State) => Table): void {
  state.slot(modules).fallbacks.set(name, () => state.slot(create));
}

/** In Lua 5.1 a module was expected to set a global, and LPeg does. */
export function asGlobalIn51(state: State, name: string, module: Table): Table {
  if (state.dialect.name === "5.1") addMissing(state.globals, { [name]: module });
  return module;
}
