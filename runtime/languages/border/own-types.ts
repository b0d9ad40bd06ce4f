import type { State } from "../../core/model/state.js";
import type { Userdata, Value } from "../../core/model/values.js";

/** Where a language with types of its own meets the host bridge, which it may not import. */
interface OwnTypes {
  /** The bridge's conversions, once the state has met JavaScript. */
  border?: { toJs(state: State, value: Value): unknown; toLua(state: State, value: unknown): Value };
  /** Set by the language. Each gives nothing where the bridge's own rule applies. */
  importObject?(object: object): Value;
  exportUserdata?(value: Userdata): unknown;
}

/** The key of `state.slot`. */
export function ownTypes(): OwnTypes {
  return {};
}
