import type { State } from "../core/state.js";
import type { Value } from "../core/values.js";

/** A value that says how it is to enter a script. */
export class Marked {
  constructor(
    /** @internal */
    readonly convert: (state: State) => Value,
    /** @internal Of `multiple`: all that a host function returns with it. */
    readonly results?: readonly unknown[],
  ) {}
}
