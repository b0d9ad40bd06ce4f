import type { State } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";

/** A value that says how it is to enter a script. */
export class Marked {
  constructor(
    /** @internal */
    readonly convert: (state: State) => Value,
    /** @internal Of `multiple`: all that a host function returns with it. */
    readonly results?: readonly unknown[],
  ) {}
}
