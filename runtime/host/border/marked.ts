import type { State } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";

/** A value that says how it is to enter a script. */
export class Marked<Data = unknown> {
  /** Only a type: what the script gets. Declaration files that we have written know it by this name. */
  declare readonly "moonlift.given": Data;

  constructor(
    /** @internal */
    readonly convert: (state: State, isReadOnly: boolean) => Value,
    /** @internal Of `multiple`: all that a host function returns with it. */
    readonly results?: readonly unknown[],
  ) {}
}

/** What a script takes for a `Data`: itself, or marked by `asTable`, `readOnly` or `multiple`. */
export type Given<Data> = Data | Marked<Data>;
