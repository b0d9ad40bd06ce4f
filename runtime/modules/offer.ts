import type { State } from "../core/model/state.js";
import type { Table } from "../core/model/values.js";
import { modules } from "../lib/package/require.js";

/** Lets `require` give a module when no searcher finds its name. `create` runs once in a state, on first need. */
export function offer(state: State, name: string, create: (state: State) => Table): void {
  state.slot(modules).fallbacks.set(name, () => state.slot(create));
}
